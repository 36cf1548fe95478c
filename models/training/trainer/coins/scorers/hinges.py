"""Σ_m w_m · ReLU(q_m + e_m) for every query and entity: where ConvKB and boxes spend their time.

Autograd would keep the whole [B, N, M] tensor. Here each pass is a single reduction, which
torch.compile turns into one loop.
"""

import shutil
from collections.abc import Callable
from functools import cache
from typing import Any

import torch
from torch import Tensor

SMALLEST_COMPILED = 2**21  # elements; below this, compiling takes longer than it saves


def weighted_sums(queries: Tensor, entities: Tensor, weights: Tensor) -> Tensor:
    return ((queries[:, None] + entities).relu() * weights).sum(-1)


def active_sums(own: Tensor, others: Tensor, gradient: Tensor) -> Tensor:
    return torch.where(own[:, None] + others > 0, gradient[:, :, None], 0).sum(1)


@cache
def compiled(
    function: Callable[[Tensor, Tensor, Tensor], Tensor],
) -> Callable[[Tensor, Tensor, Tensor], Tensor]:
    """Without a C++ compiler the plain function serves, several times slower."""
    if not shutil.which("g++"):
        return function
    torch._dynamo.config.suppress_errors = True
    return torch.compile(function, dynamic=False)


def run(
    function: Callable[[Tensor, Tensor, Tensor], Tensor], a: Tensor, b: Tensor, c: Tensor
) -> Tensor:
    large = len(a) * b.numel() >= SMALLEST_COMPILED
    return (compiled(function) if large else function)(
        *(x.detach().contiguous() for x in (a, b, c))
    )


class Hinges(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, queries: Tensor, entities: Tensor, weights: Tensor) -> Tensor:
        context.save_for_backward(queries, entities, weights)
        return run(weighted_sums, queries, entities, weights)

    @staticmethod
    def backward(context: Any, *gradients: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        queries, entities, weights = context.saved_tensors
        by_query = run(active_sums, queries, entities, gradients[0])
        by_entity = run(active_sums, entities, queries, gradients[0].T)
        # An active hinge is q + e, so the same two sums give the weights' gradient.
        by_weight = (by_query * queries).sum(0) + (by_entity * entities).sum(0)
        return by_query * weights, by_entity * weights, by_weight


def hinges(queries: Tensor, entities: Tensor, weights: Tensor) -> Tensor:
    """queries [B, M], entities [N, M] and weights [M] to [B, N]."""
    return Hinges.apply(queries, entities, weights)
