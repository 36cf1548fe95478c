"""Trains entity and relation vectors with a sampled softmax over shared negatives."""

from typing import Any

import torch
from torch import Tensor, nn

from trainer.coins.communities import find_communities
from trainer.coins.entities import EntityTable
from trainer.coins.negatives import Negatives
from trainer.coins.queries import Queries, QuerySampler
from trainer.coins.scorers import SCORERS
from trainer.coins.scorers.kbgat import KBGAT, AttentionEncoder
from trainer.coins.scorers.scorer import DotScorer
from trainer.job import Job
from trainer.loop import fit, trapezoid

NEIGHBOURS = 6  # that KBGAT attends to while training


def default_settings(algorithm: str, entity_count: int, triple_count: int) -> dict[str, Any]:
    """Steps and penalties grow with sparsity, batches with size; huge graphs get less width."""
    scorer = SCORERS[algorithm]
    degree = 2 * triple_count / entity_count
    bilinear = issubclass(scorer, DotScorer)
    return {
        "width": 128 if entity_count <= 200_000 else 64,
        "batch": min(1000 if scorer.matrix_product else 512, max(32, triple_count // 25)),
        "negatives": 1000 if scorer.matrix_product else 192,
        "nearby_negatives": 0,
        # The other scorers pay for a margin by pushing symmetric pairs apart.
        "anchor_margin": 2 if scorer.translates or scorer is KBGAT else 0,
        "relation_weight": 0,
        "epochs": 100,
        "rate": round(min(0.3, max(0.1, 0.6 / degree**0.5)), 2) if scorer.matrix_product else 0.04,
        "floor": 1e-4,
        "penalty": round(0.16 / degree**0.5, 3) if bilinear else 0.02,
        "sharpness": 4.0,
        "community_cap": max(16, round(entity_count**0.5)),
    }


class Embedding(nn.Module):
    def __init__(self, job: Job, algorithm: str, triples: Tensor, settings: dict[str, Any]) -> None:
        super().__init__()
        self.job, self.settings = job, settings
        entity_count, relation_count = job.facts["entities"], job.facts["relations"]
        self.sampler = QuerySampler(triples, entity_count, relation_count)
        self.community = find_communities(
            triples, entity_count, settings["community_cap"], job.seed
        )
        warm = job.data.get("entity_vectors")
        initial = torch.randn(entity_count, settings["width"]) * 0.01 if warm is None else warm
        self.table = EntityTable(initial, self.community, job.data["entity_types"].long())
        self.scorer = SCORERS[algorithm](
            2 * relation_count, initial.shape[1], settings["sharpness"]
        )
        if warm is not None:
            self.scorer.relations.data.copy_(job.data["relation_vectors"])
        self.encoder = None
        if isinstance(self.scorer, KBGAT):
            self.encoder = AttentionEncoder(
                self.sampler, initial, self.scorer.relations.data.clone()
            )
        # Half of the negatives are drawn evenly, and half as often as they are answers.
        self.chance = 0.5 / entity_count + 0.5 * self.sampler.arriving / len(self.sampler.arcs)

    def draw_queries(self, count: int) -> Queries:
        walk = self.scorer.multi_hop and torch.rand(()) < 0.5
        return self.sampler.walks(count) if walk else self.sampler.links(count)

    def draw_nearby(self, queries: Queries) -> Tensor:
        """[count, B] negatives within two hops of the anchors, which sampling seldom finds."""
        anchors = queries.anchors[:, 0]
        one_hop = self.sampler.step_back(anchors.repeat(self.settings["nearby_negatives"]))[0]
        two_hops = self.sampler.step_back(one_hop)[0]
        return torch.where(torch.rand(len(one_hop)) < 0.6, two_hops, one_hop).view(-1, len(anchors))

    def excused(self, queries: Queries) -> Tensor:
        """The queries whose answer need not beat their anchor.

        A translation can put the answer first in only one direction of a symmetric pair. Asked for
        both, it settles on neither, so it is asked for the one that rises in (type, id).
        """
        anchors, answers, kind = queries.anchors[:, 0], queries.answers, self.table.kind
        if not self.scorer.translates:
            return anchors == answers
        rise = (kind[answers] - kind[anchors]) * len(kind) + answers - anchors
        return (rise == 0) | (
            (rise < 0) & self.sampler.symmetric_relations[queries.paths[:, 0, -1]]
        )

    def loss(self, queries: Queries) -> Tensor:
        """Summed over the batch, so that Adagrad's floor means the same at any batch size."""
        negatives = Negatives(self.chance, self.settings["negatives"])
        anchor_ids, answer_ids = queries.anchors.flatten(), queries.answers
        nearby_ids = self.draw_nearby(queries)
        parts = [anchor_ids, answer_ids, negatives.ids, nearby_ids.flatten()]
        ids = torch.cat(parts)
        vectors = self.table(ids)
        if self.encoder is not None:
            # The triple to be predicted must not be among those attended to.
            hidden = torch.full_like(ids, -1)
            hidden[: 2 * len(answer_ids)] = torch.cat([answer_ids, anchor_ids])
            vectors = self.encoder(vectors, ids, hidden, NEIGHBOURS)
        anchors, answers, others, nearby = vectors.split([len(part) for part in parts])
        anchors = anchors.unflatten(0, queries.anchors.shape)

        query = self.scorer.query(anchors, queries.paths, queries.onward)
        right = self.scorer.compare(query, answers)
        wrong = negatives.log_mass(self.scorer, query, others, answer_ids)
        # The anchor is the hardest negative of all, so the answer must beat it by a margin.
        itself = self.scorer.compare(query, anchors[:, 0]) + self.settings["anchor_margin"]
        itself = itself - 1e4 * self.excused(queries)
        close = self.scorer.compare(query, nearby.unflatten(0, nearby_ids.shape))
        close = close - 1e4 * (nearby_ids == answer_ids)
        logits = torch.cat([right[:, None], itself[:, None], close.T, wrong[:, None]], 1)
        misfit = nn.functional.cross_entropy(logits, torch.zeros_like(answer_ids), reduction="sum")
        if self.settings["relation_weight"] and isinstance(self.scorer, DotScorer):
            # Relation prediction (Chen et al., 2021) helps where there are many relations.
            logits = self.scorer.pair(anchors[:, 0], answers) @ self.scorer.relations[:-1].T
            unlinked = nn.functional.cross_entropy(logits, queries.paths[:, 0, -1], reduction="sum")
            misfit = misfit + self.settings["relation_weight"] * unlinked
        return misfit + self.settings["penalty"] * self.scorer.penalty(
            anchors, queries.paths, answers
        )

    def learn(self, stage: str, seconds: float) -> None:
        settings = self.settings
        names = ("relations", "offsets", "of_community", "of_kind")
        groups: list[dict[str, Any]] = [{"params": [], "share": share} for share in (1.0, 0.3)]
        for name, parameter in self.named_parameters():
            groups[not name.endswith(names)]["params"].append(parameter)
        optimiser = torch.optim.Adagrad(groups, initial_accumulator_value=settings["floor"])

        def step(progress: float) -> float:
            rate = settings["rate"] * trapezoid(progress, hold=0.6)
            optimiser.zero_grad()
            loss = self.loss(self.draw_queries(settings["batch"]))
            loss.backward()
            for group in optimiser.param_groups:
                group["lr"] = rate * group["share"]
            optimiser.step()
            self.table.update(rate, settings["floor"])
            return loss.item() / settings["batch"]

        max_steps = max(200, settings["epochs"] * len(self.sampler.arcs) / settings["batch"])
        fit(self.job, stage, [self, optimiser], step, seconds, max_steps)

    @torch.no_grad()
    def entity_vectors(self) -> Tensor:
        vectors = self.table.folded()
        if self.encoder is None:
            return vectors
        chunks = torch.arange(len(vectors)).split(1024)
        return torch.cat([self.encoder(vectors[ids], ids, None, 32) for ids in chunks])
