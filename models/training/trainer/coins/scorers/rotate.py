"""RotatE (Sun et al., 2019): score = -‖h ∘ r - t‖₂, where r rotates each complex coordinate."""

import math

import torch
from torch import Tensor, nn

from trainer.coins.scorers.scorer import DistanceScorer, complex_product


class RotatE(DistanceScorer):
    def __init__(self, relation_count: int, width: int, sharpness: float) -> None:
        super().__init__(relation_count, width, sharpness)
        # Angles in half turns. A relation's two directions start as each other's inverse.
        angles = torch.rand(relation_count // 2, width // 2) * 2 - 1
        self.relations = nn.Parameter(torch.cat([angles, -angles, torch.zeros(1, width // 2)]))

    def query(self, anchors: Tensor, paths: Tensor, onward: Tensor) -> Tensor:
        angles = self.relation(paths)[:, None] * math.pi
        return complex_product(anchors, torch.cat([angles.cos(), angles.sin()], -1))
