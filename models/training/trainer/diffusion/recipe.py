"""Trains a graph generator, discrete or continuous, on batches of graphs of one size."""

from typing import Any

import torch
from torch import Tensor
from torch.nn import functional as F

from trainer.diffusion.bridges import cut_bridges, move_bridges
from trainer.diffusion.network import GraphDenoiser
from trainer.diffusion.noise import blur, mirror, redraw
from trainer.export import export
from trainer.job import Job
from trainer.loop import fit, trapezoid
from trainer.muon import Muon

DEFAULTS = {
    "width": 96,
    "pair_width": 32,
    "layers": 5,
    "batch": 128,
    "rate": 4e-3,
    "edge_weight": 5,
    "cut_share": 0,
}


def train(job: Job) -> dict[str, Any]:
    settings = job.settings(DEFAULTS)
    continuous = job.variant == "continuous"
    sizes = job.data["sizes"].long()
    marginals = (
        torch.tensor(job.facts["node_marginals"]),
        torch.tensor(job.facts["edge_marginals"]),
    )
    shape = {name: settings[name] for name in ("width", "pair_width", "layers")}
    model = GraphDenoiser(marginals, job.facts["valences"], continuous, **shape)
    optimiser = Muon(model, settings["rate"])
    members = [(sizes == size).nonzero()[:, 0] for size in range(int(sizes.max()) + 1)]
    # Rare sizes get more than their share: users may ask for any.
    size_weights = sizes.bincount().float() ** 0.8

    def draw(batch: int) -> tuple[Tensor, Tensor]:
        size = int(torch.multinomial(size_weights, 1))
        chosen = members[size][torch.randint(len(members[size]), (batch,))]
        nodes, edges = job.data["nodes"][chosen], job.data["edges"][chosen]
        return nodes[:, :size].long(), edges[:, :size, :size].long()

    def corrupt(types: Tensor, marginal: Tensor, t: Tensor) -> Tensor:
        if continuous:
            return blur(F.one_hot(types, len(marginal)).float(), t)
        return F.one_hot(redraw(types, marginal, t), len(marginal)).float()

    def noisy(nodes: Tensor, edges: Tensor) -> dict[str, Tensor]:
        t = noise_levels(len(nodes), continuous)
        noisy_edges = mirror(corrupt(edges, marginals[1], t))
        return {"nodes": corrupt(nodes, marginals[0], t), "edges": noisy_edges, "t": t}

    def step(progress: float) -> float:
        nodes, edges = draw(settings["batch"])
        given = edges
        if settings["cut_share"]:
            edges = move_bridges(edges)
            given = cut_bridges(edges, settings["cut_share"])
        node_logits, edge_logits = model(**noisy(nodes, given))
        loss = F.cross_entropy(node_logits.movedim(-1, 1), nodes)
        if nodes.shape[1] > 1:
            i, j = torch.triu_indices(nodes.shape[1], nodes.shape[1], 1)
            edge_loss = F.cross_entropy(edge_logits[:, i, j].movedim(-1, 1), edges[:, i, j])
            loss = loss + settings["edge_weight"] * edge_loss
        return optimiser.minimise(loss, trapezoid(progress))

    fit(job, "denoiser", [model, optimiser], step, job.budget)

    example = noisy(torch.zeros(2, 5).long(), torch.randint(2, (2, 5, 5)))
    axes = {"nodes": {0: "batch", 1: "n"}, "edges": {0: "batch", 1: "n", 2: "n"}, "t": {0: "batch"}}
    export(model, job.output / "denoiser.onnx", example, ["node_logits", "edge_logits"], axes)
    return settings


def noise_levels(count: int, continuous: bool) -> Tensor:
    """Levels to train at, dense where a graph's structure is decided."""
    if continuous:
        # Below 0.1, Gaussian noise never hides a type.
        return 0.1 + 0.9 * torch.distributions.Beta(1.6, 2.6).sample((count,))
    return 0.01 + 0.99 * torch.distributions.Beta(1.1, 2.2).sample((count,))
