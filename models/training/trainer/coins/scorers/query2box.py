"""Query2Box (Ren et al., 2020). A query is a box: a centre and a non-negative offset.

A hop adds the relation's box. An intersection takes an attention-weighted centre, and the smallest
offset shrunk by a DeepSets gate. score = -(L1 distance outside the box + 0.2 · distance inside it).
"""

import torch
from torch import Tensor, nn

from trainer.coins.scorers.hinges import hinges
from trainer.coins.scorers.scorer import Scorer

INSIDE_WEIGHT = 0.2


def perceptron(width: int) -> nn.Module:
    return nn.Sequential(nn.Linear(width, width // 2), nn.ReLU(), nn.Linear(width // 2, width))


class Query2Box(Scorer):
    multi_hop = True
    translates = True
    is_hop: Tensor

    def __init__(self, relation_count: int, width: int, sharpness: float) -> None:
        # For a typical vector, this makes the L1 length equal to TransE's L2 length.
        super().__init__(relation_count, width, sharpness * 1.25 / width**0.5)
        self.offsets = nn.Parameter(torch.full((relation_count + 1, width), 0.02))
        self.register_buffer("is_hop", (torch.arange(relation_count + 1) < relation_count)[:, None])
        self.attention = perceptron(width)
        self.pooled = nn.Sequential(nn.Linear(width, width // 2), nn.ReLU())
        self.gate = nn.Linear(width // 2, width)

    def query(self, anchors: Tensor, paths: Tensor, onward: Tensor) -> Tensor:
        shift, growth = self.relations * self.is_hop, self.offsets.abs() * self.is_hop
        embed = nn.functional.embedding
        centres, offsets = anchors + embed(paths, shift).sum(2), embed(paths, growth).sum(2)
        centre = (self.attention(centres).softmax(1) * centres).sum(1)
        shrink = self.gate(self.pooled(offsets).mean(1)).sigmoid()
        # A single chain is no intersection, and keeps its offset.
        several = (torch.ones_like(anchors[:, :, :1]).sum(1) - 1).clamp(max=1)
        offset = offsets.amin(1) * (1 - several * (1 - shrink))
        return torch.stack([centre + embed(onward, shift), offset + embed(onward, growth)], 1)

    def compare(self, query: Tensor, entities: Tensor) -> Tensor:
        gap = (entities - query[..., 0, :]).abs()
        inside = torch.minimum(gap, query[..., 1, :])
        return (gap - (1 - INSIDE_WEIGHT) * inside).sum(-1) * -self.sharpness

    def compare_all(self, query: Tensor, entities: Tensor) -> Tensor:
        """The distance bends at the box's faces and at its centre, where |x| = 2·ReLU(x) - x."""
        centre, offset = query.unbind(1)
        bends = torch.cat([-centre - offset, centre - offset, -centre], 1)
        slopes = torch.tensor([1 - INSIDE_WEIGHT, 1 - INSIDE_WEIGHT, 2 * INSIDE_WEIGHT])
        bent = hinges(
            bends,
            torch.cat([entities, -entities, entities], 1),
            slopes.repeat_interleave(self.width),
        )
        return (bent - INSIDE_WEIGHT * (entities.sum(1) - centre.sum(1, True))) * -self.sharpness
