"""Muon (Jordan et al., 2024) for hidden matrices, with AdamW for all other parameters.

PyTorch's own Muon orthogonalises in bfloat16, which is very slow on processors without it.
"""

from collections import defaultdict
from typing import Any

import torch
from torch import Tensor, nn


def orthogonalise(matrices: Tensor) -> Tensor:
    """Newton-Schulz iteration that moves all singular values of [count, rows, columns] near 1."""
    tall = matrices.shape[1] > matrices.shape[2]
    x = matrices.mT if tall else matrices
    x = x / (x.norm(dim=(1, 2), keepdim=True) + 1e-7)
    for _ in range(5):
        gram = x @ x.mT
        polynomial = torch.baddbmm(gram, gram, gram, beta=-4.775, alpha=2.0315)
        x = torch.baddbmm(x, polynomial, x, beta=3.4445)
    return x.mT if tall else x


class Muon:
    def __init__(self, model: nn.Module, rate: float, decay: float = 0.02) -> None:
        self.rate, self.decay = rate, decay
        self.parameters = [p for p in model.parameters() if p.requires_grad]
        by_shape = defaultdict(list)
        others = []
        for name, parameter in model.named_parameters():
            if "blocks." in name and parameter.ndim == 2 and min(parameter.shape) >= 16:
                by_shape[parameter.shape].append(parameter)
            elif parameter.requires_grad:
                others.append(parameter)
        self.groups = list(by_shape.values())
        self.momenta = [torch.zeros(len(group), *group[0].shape) for group in self.groups]
        self.adam = torch.optim.AdamW(others, rate, (0.9, 0.98), weight_decay=0, fused=True)

    def minimise(self, loss: Tensor, factor: float) -> float:
        """One update at `factor` times the base rate; returns the loss."""
        for parameter in self.parameters:
            parameter.grad = None
        loss.backward()
        nn.utils.clip_grad_norm_(self.parameters, 1.0, foreach=True)
        rate = self.rate * factor
        self.adam.param_groups[0]["lr"] = rate
        self.adam.step()
        with torch.no_grad():
            for group, momentum in zip(self.groups, self.momenta, strict=True):
                gradient = torch.stack([p * 0 if p.grad is None else p.grad for p in group])
                momentum.lerp_(gradient, 0.05)
                updates = orthogonalise(gradient.lerp_(momentum, 0.95))
                # This gives an update the typical size of Adam's, so that both share one rate.
                size = 0.2 * max(group[0].shape) ** 0.5
                for parameter, update in zip(group, updates, strict=True):
                    parameter.mul_(1 - rate * self.decay).sub_(update, alpha=rate * size)
        return loss.item()

    def state_dict(self) -> dict[str, Any]:
        return {"momenta": self.momenta, "adam": self.adam.state_dict()}

    def load_state_dict(self, state: dict[str, Any]) -> None:
        self.momenta = state["momenta"]
        self.adam.load_state_dict(state["adam"])
