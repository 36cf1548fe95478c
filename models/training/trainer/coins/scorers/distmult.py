"""DistMult (Yang et al., 2015): score = Σ h · r · t."""

from torch import Tensor

from trainer.coins.scorers.scorer import DotScorer


class DistMult(DotScorer):
    def query(self, anchors: Tensor, paths: Tensor, onward: Tensor) -> Tensor:
        return anchors * self.relation(paths)[:, None]

    def pair(self, heads: Tensor, tails: Tensor) -> Tensor:
        return heads * tails
