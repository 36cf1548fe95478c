"""Step 1 of COINs: a softmax over communities, for the one that holds the answer."""

import torch
from torch import Tensor, nn

from trainer.coins.embedding import Embedding
from trainer.coins.queries import HOPS, Queries
from trainer.coins.scorers.scorer import Scorer
from trainer.job import Job
from trainer.loop import fit, trapezoid

CONTEXT_WIDTH = 32
BATCH = 512
GUESSES = 4


class Router(nn.Module):
    """Linear in the query and in embeddings of its last relation and its anchors' communities.

    The longer a chain, the less its anchor says of the answer, so each length has its own tables.
    """

    def __init__(self, scorer: Scorer, relation_count: int, count: int, spread: float) -> None:
        super().__init__()
        self.no_hop, self.spread, self.count = relation_count, spread, count
        lengths = HOPS if scorer.multi_hop else 1
        self.relation = nn.Embedding(lengths * relation_count, CONTEXT_WIDTH)
        self.home = nn.Embedding(lengths * count, CONTEXT_WIDTH)
        # How much a relation keeps to its community, and how much the query's vector counts.
        self.staying = nn.Embedding(lengths * relation_count, 1)
        self.trust = nn.Embedding.from_pretrained(torch.ones(lengths, 1), freeze=False)
        self.out = nn.Linear(scorer.width + 2 * CONTEXT_WIDTH, count)
        for table in (self.relation, self.home, self.staying):
            table.weight.data *= 0.3

    def forward(self, query: Tensor, homes: Tensor, paths: Tensor, onward: Tensor) -> Tensor:
        goes_on = onward[:, None] != self.no_hop
        earlier = (paths[:, :, :-1] != self.no_hop).sum(2) + goes_on
        earlier = earlier.clamp(max=self.trust.num_embeddings - 1)
        last = torch.where(goes_on, onward[:, None], paths[:, :, -1]) + earlier * self.no_hop
        context = torch.cat([self.relation(last), self.home(homes + earlier * self.count)], -1)
        is_home = (homes[:, :, None] == torch.arange(self.count)).float()
        staying = (is_home * self.staying(last)).mean(1) * 3
        centre = query[:, 0] * self.trust(earlier).mean(1) / self.spread
        return self.out(torch.cat([centre, context.mean(1)], -1)) + staying


@torch.no_grad()
def guess_answers(embedding: Embedding, vectors: Tensor, count: int) -> Tensor:
    """Arcs that the model believes in but the training graph lacks.

    A router that learnt from known answers alone would send a query where those are, while users
    ask for the missing ones.
    """
    sampler, scorer = embedding.sampler, embedding.scorer
    keys, order = (sampler.arcs[:, 0] * sampler.no_hop + sampler.arcs[:, 1]).sort()
    known = sampler.arcs[order, 2]
    guesses = []
    for arcs in sampler.arcs[torch.randperm(len(sampler.arcs))[:count]].split(256):
        queries = sampler.one_hop(arcs)
        query = scorer.query(vectors[queries.anchors], queries.paths, queries.onward)
        scores = scorer.compare_all(query, vectors)
        wanted = arcs[:, 0] * sampler.no_hop + arcs[:, 1]
        first = torch.searchsorted(keys, wanted)
        lengths = torch.searchsorted(keys, wanted, right=True) - first
        rows = torch.repeat_interleave(lengths)
        places = torch.arange(len(rows)) + (first - lengths.cumsum(0) + lengths)[rows]
        scores[rows, known[places]] = -torch.inf
        best = scores.topk(min(GUESSES, len(vectors))).indices
        guesses.append(
            torch.cat([arcs[:, None, :2].expand(-1, best.shape[1], -1), best[..., None]], -1)
        )
    return torch.cat(guesses).flatten(0, 1)


def train_router(job: Job, embedding: Embedding, vectors: Tensor, seconds: float) -> Router:
    sampler, scorer, community = embedding.sampler, embedding.scorer, embedding.community

    @torch.no_grad()
    def encode(queries: Queries) -> Tensor:
        return scorer.query(vectors[queries.anchors], queries.paths, queries.onward)

    arcs = sampler.arcs
    spread = float(encode(sampler.one_hop(arcs[:: len(arcs) // 2048 + 1]))[:, 0].std()) * 2 + 1e-6
    router = Router(scorer, sampler.no_hop, int(community.max()) + 1, spread)
    optimiser = torch.optim.AdamW(router.parameters(), weight_decay=0.01, fused=True)
    guesses = arcs
    if scorer.matrix_product:
        # About half of `seconds` on one core.
        guesses = guess_answers(embedding, vectors, int(seconds * 4e7 / len(vectors)) + 1)

    def step(progress: float) -> float:
        if scorer.multi_hop and torch.rand(()) < 0.6:
            queries = sampler.loosened(sampler.walks(BATCH))
        else:
            halves = [pool[torch.randint(len(pool), (BATCH // 2,))] for pool in (arcs, guesses)]
            queries = sampler.one_hop(torch.cat(halves))
        logits = router(encode(queries), community[queries.anchors], queries.paths, queries.onward)
        loss = nn.functional.cross_entropy(logits, community[queries.answers])
        optimiser.zero_grad()
        loss.backward()
        optimiser.param_groups[0]["lr"] = 0.02 * trapezoid(progress, hold=0.2)
        optimiser.step()
        return loss.item()

    fit(job, "router", [router, optimiser], step, seconds, max(300, 30 * len(arcs) / BATCH))
    return router
