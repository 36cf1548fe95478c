"""The subgraph denoiser. A pair's class is 0 for no edge, or 1 + a relation.

It is conditioned on the user's edges (the evidence) without being told how noisy they are. It sees
only embeddings and scores, never the triple store. `Context` holds the work that does not change
during a chain; `Step` runs once per diffusion step.
"""

import torch
from torch import Tensor, nn

from trainer.anomaly.plausibility import FrozenPlausibility
from trainer.transformer import Transformer

SCORE_SCALE = 0.25


def with_transpose(pairs: Tensor) -> Tensor:
    return torch.cat([pairs, pairs.transpose(1, 2)], -1)


class Context(nn.Module):
    def __init__(
        self, ranker: FrozenPlausibility, width: int, pair_width: int, layers: int
    ) -> None:
        super().__init__()
        relation_count, entity_width = ranker.weights.shape
        self.ranker = ranker
        self.dropout = nn.Dropout(0.4)
        self.entity_in = nn.Linear(entity_width, 16)
        self.node_in = nn.Linear(16 + 5, width)
        # One more class stands for "no evidence", which is what `generate` gives.
        self.evidence_in = nn.Embedding(relation_count + 2, 16)
        self.favourite_in = nn.Embedding(relation_count, 16)
        self.pair_in = nn.Sequential(
            nn.Linear(2 * (16 + 16 + 7), 2 * pair_width),
            nn.ReLU(),
            nn.Linear(2 * pair_width, pair_width),
        )
        self.body = Transformer(width, pair_width, layers)
        for table in (self.evidence_in, self.favourite_in):
            table.weight.data *= 0.2

    def forward(
        self, entities: Tensor, evidence: Tensor, mask: Tensor
    ) -> tuple[Tensor, Tensor, Tensor]:
        """entities [B, n, width], evidence and mask [B, n, n] to nodes, pairs and scores."""
        return self.encode(entities, evidence, mask, self.ranker.of_all_pairs(entities))

    def encode(
        self, entities: Tensor, evidence: Tensor, mask: Tensor, log_odds: Tensor
    ) -> tuple[Tensor, Tensor, Tensor]:
        relation_count = len(self.ranker.bias)
        scores = log_odds * SCORE_SCALE
        best, favourite = scores.max(-1)
        stated = ((evidence > 0) & (evidence <= relation_count)).float()
        relation = (evidence - 1).clamp(0, relation_count - 1)
        stated_score = scores.gather(-1, relation[..., None])[..., 0] * stated
        index = torch.arange(entities.shape[1])
        same = (index[:, None] == index).float().expand_as(mask)
        facts = [
            best,
            (best * 2).tanh(),
            stated,
            stated_score,
            (stated_score - best) * stated,
            mask,
            same,
        ]
        pairs = torch.cat(
            [torch.stack(facts, -1), self.evidence_in(evidence), self.favourite_in(favourite)], -1
        )

        length = (entities.square().sum(-1) + 1e-6).sqrt()
        direction = self.entity_in(self.dropout(entities / length[..., None]))
        degrees = [stated.sum(1), stated.sum(2), stated_score.sum(1), stated_score.sum(2)]
        nodes = torch.cat(
            [direction, torch.stack([length.log(), *(d * 0.3 for d in degrees)], -1)], -1
        )
        nodes, pairs = self.body(self.node_in(nodes), self.pair_in(with_transpose(pairs)))
        return nodes, pairs, scores


class Step(nn.Module):
    def __init__(self, marginals: Tensor, width: int, pair_width: int, layers: int) -> None:
        super().__init__()
        self.classes = len(marginals)
        self.state_in = nn.Embedding(self.classes, 8)
        self.level = nn.Sequential(nn.Linear(1, 16), nn.ReLU(), nn.Linear(16, pair_width))
        self.pair_in = nn.Linear(2 * (8 + 2), pair_width)
        self.body = Transformer(width, pair_width, layers)
        self.hidden = nn.Sequential(nn.Linear(pair_width, pair_width), nn.ReLU())
        self.out = nn.Linear(pair_width, self.classes)
        self.gates = nn.Linear(pair_width, 4)
        self.out.bias.data = marginals.log() / 2
        self.gates.bias.data = torch.tensor([0.5, 0.5, 0.5, 0.0])
        self.state_in.weight.data *= 0.2

    def forward(
        self,
        nodes: Tensor,
        pairs: Tensor,
        scores: Tensor,
        evidence: Tensor,
        state: Tensor,
        t: Tensor,
    ) -> Tensor:
        """Logits [B, n, n, classes] of the clean graph, given the noisy `state` at level `t`."""
        present = (state > 0).float()[..., None]
        state_score = scores.gather(-1, (state - 1).clamp(min=0)[..., None]) * present
        seen = with_transpose(torch.cat([self.state_in(state), present, state_score], -1))
        _, pairs = self.body(
            nodes, pairs + self.pair_in(seen) + self.level(t[:, None] * 2)[:, None, None]
        )
        pairs = pairs + self.hidden(pairs)
        # The pair's state decides how far to trust the ranker, the evidence and the current class.
        of_ranker, of_evidence, of_state, of_none = (self.gates(pairs) * 4).split(1, dim=-1)
        logits = self.out(pairs) + torch.cat([of_none, scores * of_ranker], -1)
        given = (evidence < self.classes)[..., None]
        logits = logits.scatter_add(-1, evidence[..., None] * given, of_evidence * given)
        return logits.scatter_add(-1, state[..., None], of_state)


class ServedStep(nn.Module):
    """`Step` as probabilities. A sharpness above 1 leans towards the likeliest graph."""

    def __init__(self, step: Step) -> None:
        super().__init__()
        self.step = step

    def forward(
        self,
        nodes: Tensor,
        pairs: Tensor,
        scores: Tensor,
        evidence: Tensor,
        state: Tensor,
        t: Tensor,
        sharpness: Tensor,
    ) -> Tensor:
        return (self.step(nodes, pairs, scores, evidence, state, t) * sharpness).softmax(-1)
