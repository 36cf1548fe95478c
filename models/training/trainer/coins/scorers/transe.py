"""TransE (Bordes et al., 2013): score = -‖h + r - t‖₂."""

from torch import Tensor

from trainer.coins.scorers.scorer import DistanceScorer


class TransE(DistanceScorer):
    translates = True

    def query(self, anchors: Tensor, paths: Tensor, onward: Tensor) -> Tensor:
        return anchors + self.relation(paths)[:, None]
