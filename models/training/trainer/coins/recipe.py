"""Trains a COINs ranker and exports it as query.onnx, score.onnx and vectors.safetensors."""

from typing import Any

import torch
from safetensors.torch import save_file
from torch import Tensor, nn

from trainer.coins.embedding import Embedding, default_settings
from trainer.coins.entities import quantise
from trainer.coins.queries import HOPS
from trainer.coins.router import Router, train_router
from trainer.coins.scorers.scorer import Scorer
from trainer.export import export
from trainer.job import Job

ROUTER_SHARE = 0.08  # of the time budget


class QueryNetwork(nn.Module):
    """Step 1 for one query: its vectors, and a logit for each community."""

    def __init__(self, scorer: Scorer, router: Router) -> None:
        super().__init__()
        self.scorer, self.router = scorer, router

    def forward(
        self, anchors: Tensor, homes: Tensor, paths: Tensor, onward: Tensor
    ) -> tuple[Tensor, Tensor]:
        query = self.scorer.query(anchors, paths, onward)
        return query, self.router(query, homes, paths, onward)


class ScoreNetwork(nn.Module):
    """Step 2: the scores of the entities that it is handed."""

    def __init__(self, scorer: Scorer) -> None:
        super().__init__()
        self.scorer = scorer

    def forward(self, query: Tensor, tiles: Tensor, scales: Tensor, norms: Tensor) -> Tensor:
        return self.scorer.compare_tiles(query, tiles, scales, norms)


def train(job: Job) -> dict[str, Any]:
    triples = job.data["triples"].long()
    settings = job.settings(default_settings(job.variant, job.facts["entities"], len(triples)))
    embedding = Embedding(job, job.variant, triples, settings)
    embedding.learn("embeddings", job.budget * (1 - ROUTER_SHARE))
    rows, scales = quantise(embedding.entity_vectors())
    router = train_router(job, embedding, rows * scales[:, None], job.budget * ROUTER_SHARE)

    scorer = embedding.scorer
    tables = {
        "entities": rows,
        "entity_scales": scales,
        "community": embedding.community.to(torch.uint16),
    }
    if job.variant in ("transe", "complex"):
        # Other models start from these two, or read them.
        tables["relations"], tables["relation_scales"] = quantise(scorer.relations.data)
    save_file(tables, job.output / "vectors.safetensors")
    export_networks(job, scorer, router)
    return settings | {"width": scorer.width, "communities": router.count}


def export_networks(job: Job, scorer: Scorer, router: Router) -> None:
    chains = 2 if scorer.multi_hop else 1
    example = {
        "anchors": torch.randn(1, chains, scorer.width, device="cpu") * 0.2,
        "homes": torch.zeros(1, chains, dtype=torch.long, device="cpu"),
        "paths": torch.randint(router.no_hop, (1, chains, HOPS), device="cpu"),
        "onward": torch.tensor([router.no_hop], device="cpu"),
    }
    axes = {name: {1: "chains"} for name in ("anchors", "homes", "paths") if scorer.multi_hop}
    network = QueryNetwork(scorer, router)
    export(network, job.output / "query.onnx", example, ["query", "logits"], axes)

    tiles = torch.randint(-127, 128, (2, scorer.width, 4), dtype=torch.int8)
    scales = torch.rand(2, 4) * 0.004
    example = {
        "query": network(**example)[0].detach(),
        "tiles": tiles,
        "scales": scales,
        "norms": (tiles * scales[:, None]).square().sum(1),
    }
    axes = {name: {0: "tiles", 1: "slots"} for name in ("scales", "norms")}
    axes["tiles"] = {0: "tiles", 2: "slots"}
    export(ScoreNetwork(scorer), job.output / "score.onnx", example, ["scores"], axes)
