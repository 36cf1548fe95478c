"""Training aids for graphs of two communities, stored as the first and second half of the nodes.

From 64 graphs a network learns where each one's bridges are, instead of that there must be one.
"""

import torch
from torch import Tensor


def move_bridges(edges: Tensor) -> Tensor:
    """Gives the edges between the halves of [B, n, n] other ends, which were arbitrary anyway."""
    half = edges.shape[1] // 2
    across = edges[:, :half, half:]
    across = across[:, torch.randperm(across.shape[1])][:, :, torch.randperm(across.shape[2])]
    return with_bridges(edges, across)


def cut_bridges(edges: Tensor, share: float) -> Tensor:
    """Separates the halves in a share of the inputs. Noise alone would seldom do that."""
    half = edges.shape[1] // 2
    return with_bridges(edges, edges[:, :half, half:] * (torch.rand(len(edges), 1, 1) >= share))


def with_bridges(edges: Tensor, across: Tensor) -> Tensor:
    half, edges = across.shape[1], edges.clone()
    edges[:, :half, half:], edges[:, half:, :half] = across, across.mT
    return edges
