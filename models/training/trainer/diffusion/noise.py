"""The forward processes. The samplers in apps/api/src/engine/diffusion reverse them."""

import math

import torch
from torch import Tensor


def retention(t: Tensor) -> Tensor:
    """The cosine schedule: the share of the signal that is left at noise level t in [0, 1]."""
    return torch.cos(t * (math.pi / 2)) ** 2


def per_sample(values: Tensor, like: Tensor) -> Tensor:
    return values.reshape(-1, *[1] * (like.ndim - 1))


def redraw(types: Tensor, marginals: Tensor, t: Tensor) -> Tensor:
    """Each type stays with probability retention(t), and is otherwise drawn from the marginals."""
    drawn = torch.bucketize(torch.rand(types.shape), marginals.cumsum(0)[:-1], right=True)
    return torch.where(torch.rand(types.shape) < per_sample(retention(t), types), types, drawn)


def blur(one_hot: Tensor, t: Tensor) -> Tensor:
    kept = per_sample(retention(t), one_hot)
    return kept.sqrt() * one_hot + (1 - kept).sqrt() * torch.randn(one_hot.shape)


def mirror(pairs: Tensor) -> Tensor:
    """Copies the upper triangle of [B, n, n, classes] to the lower, and clears the diagonal."""
    count = pairs.shape[1]
    upper = pairs * torch.ones(count, count).triu(1)[:, :, None]
    return upper + upper.transpose(1, 2)
