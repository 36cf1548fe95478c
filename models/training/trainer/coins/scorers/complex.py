"""ComplEx (Trouillon et al., 2016): score = Re Σ h · r · conj(t), over complex vectors."""

from torch import Tensor

from trainer.coins.scorers.scorer import DotScorer, complex_product, conjugate


class ComplEx(DotScorer):
    def query(self, anchors: Tensor, paths: Tensor, onward: Tensor) -> Tensor:
        return complex_product(anchors, self.relation(paths)[:, None])

    def pair(self, heads: Tensor, tails: Tensor) -> Tensor:
        return complex_product(conjugate(heads), tails)

    def squared_moduli(self, vectors: Tensor) -> Tensor:
        real, imaginary = vectors.square().chunk(2, -1)
        return real + imaginary
