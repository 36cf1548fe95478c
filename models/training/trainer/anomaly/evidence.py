"""Makes up what users might send: subgraphs that are clean, noised, or hold a few lies."""

import torch
from torch import Tensor

from trainer.diffusion.noise import redraw

PLANTED = 3


def chance(batch: int, probability: float) -> Tensor:
    return torch.rand(batch, 1, 1) < probability


def plant_lies(edges: Tensor, marginals: Tensor) -> Tensor:
    """Adds, retypes or reverses up to PLANTED edges in each of [B, n, n]."""
    batch, size, _ = edges.shape
    edges, rows = edges.clone(), torch.arange(batch)
    for _ in range(PLANTED):
        borrowed = torch.multinomial((edges > 0).flatten(1) + 1e-9, 1)[:, 0]
        source, target = borrowed // size, borrowed % size
        own = edges[rows, source, target]
        any_relation = 1 + torch.multinomial(marginals[1:].sqrt(), batch, replacement=True)
        i, j = torch.randint(size, (2, batch))
        kind = torch.randint(6, (batch,))
        # 0: anything; 1: a relation from elsewhere in the subgraph; 2 and 3: one end moved;
        # 4: retyped; 5: reversed.
        i = torch.where((kind == 2) | (kind == 4), source, torch.where(kind == 5, target, i))
        j = torch.where((kind == 3) | (kind == 4), target, torch.where(kind == 5, source, j))
        relation = torch.where((kind == 0) | (kind == 4), any_relation, own)
        edges[rows, i, j] = torch.where(torch.rand(batch) < 0.65, relation, edges[rows, i, j])
    return edges


def make_evidence(
    clean: Tensor, log_odds: Tensor, marginals: Tensor, doubt_below: float
) -> tuple[Tensor, Tensor]:
    """The evidence and the mask of editable pairs, both [B, n, n]."""
    batch, size, _ = clean.shape
    index = torch.arange(size)
    later = index >= size // 2
    region = torch.where(chance(batch, 0.45), later[:, None] & later, True)

    noised = torch.where(
        index[:, None] == index, clean, redraw(clean, marginals, torch.rand(batch) * 0.7)
    )
    evidence = torch.where(chance(batch, 0.45), noised, plant_lies(clean, marginals))
    evidence = torch.where(region & chance(batch, 0.8), evidence, clean)

    # A mask that singles out edges: the ones that the ranker doubts, or a few that the user does.
    stated = log_odds.gather(-1, (evidence - 1).clamp(min=0)[..., None])[..., 0]
    doubted = (evidence > 0) & (stated < doubt_below + torch.randn(batch, 1, 1))
    picked = (evidence != clean) | (torch.rand(clean.shape) < 0.2 * (evidence > 0) + 0.01)
    mask = torch.where(
        chance(batch, 0.35), torch.where(chance(batch, 0.8), doubted, picked), region
    )

    from_nothing = chance(batch, 0.1)
    return torch.where(from_nothing, len(marginals), evidence), mask | from_nothing
