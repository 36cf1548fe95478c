"""What every embedding model provides, and the two comparisons that are matrix products."""

from typing import Any, ClassVar

import torch
from torch import Tensor, nn


class Scorer(nn.Module):
    """Turns a query into vectors, and compares them with entities. Higher is more plausible."""

    multi_hop: ClassVar[bool] = False
    matrix_product: ClassVar[bool] = False
    translates: ClassVar[bool] = False  # scores by a convex distance from h + r

    def __init__(self, relation_count: int, width: int, sharpness: float) -> None:
        """`relation_count` counts both directions; one more row stands for no hop."""
        super().__init__()
        self.width, self.sharpness = width, sharpness
        self.relations = nn.Parameter(torch.randn(relation_count + 1, width) * 0.05)

    def relation(self, paths: Tensor) -> Tensor:
        return self.relations.index_select(0, paths[:, 0, -1])

    def query(self, anchors: Tensor, paths: Tensor, onward: Tensor) -> Tensor:
        """anchors [B, chains, width] and the fields of `Queries` to [B, parts, width]."""
        raise NotImplementedError

    def compare(self, query: Tensor, entities: Tensor) -> Tensor:
        """query [..., parts, width] and entities [..., width], broadcast against each other."""
        raise NotImplementedError

    def compare_all(self, query: Tensor, entities: Tensor) -> Tensor:
        """[B, parts, width] and [N, width] to [B, N]."""
        raise NotImplementedError

    def compare_tiles(self, query: Tensor, tiles: Tensor, scales: Tensor, norms: Tensor) -> Tensor:
        """The served form: one query against int8 tiles [T, width, W], to [T, W]."""
        return self.compare(query[0], tiles.transpose(1, 2).float() * scales[:, :, None])

    def penalty(self, anchors: Tensor, paths: Tensor, answers: Tensor) -> Tensor:
        """The regulariser, summed over the batch."""
        return anchors.square().sum() + answers.square().sum()


class IntegerProduct(torch.autograd.Function):
    @staticmethod
    def forward(_: object, row: Tensor, tiles: Tensor) -> Tensor:
        return (row.float() @ tiles.float()).int()

    @staticmethod
    def symbolic(graph: Any, row: torch.Value, tiles: torch.Value) -> Any:
        return graph.op("MatMulInteger", row, tiles)


def tile_products(vector: Tensor, tiles: Tensor) -> tuple[Tensor, Tensor]:
    """Rounds `vector` to 8 bits; returns its products with the tiles, and the rounded vector.

    ONNX Runtime's fastest kernel takes an unsigned row and overflows above 7 bits, so the positive
    and the negative entries go through it apart.
    """
    unit = vector.abs().max().clamp(min=1e-12) / 127
    whole = (vector / unit).round()
    positive = IntegerProduct.apply(whole.relu().to(torch.uint8), tiles)
    negative = IntegerProduct.apply((-whole).relu().to(torch.uint8), tiles)
    return (positive - negative).float() * unit, whole * unit


class DotScorer(Scorer):
    """score = q · t, regularised by N3 (Lacroix et al., 2018)."""

    matrix_product = True

    def compare(self, query: Tensor, entities: Tensor) -> Tensor:
        return (query[..., 0, :] * entities).sum(-1)

    def compare_all(self, query: Tensor, entities: Tensor) -> Tensor:
        return query[:, 0] @ entities.T

    def compare_tiles(self, query: Tensor, tiles: Tensor, scales: Tensor, norms: Tensor) -> Tensor:
        return tile_products(query.reshape(-1), tiles)[0] * scales

    def pair(self, heads: Tensor, tails: Tensor) -> Tensor:
        """The vector whose product with a relation's is the triple's score."""
        raise NotImplementedError

    def squared_moduli(self, vectors: Tensor) -> Tensor:
        return vectors.square()

    def penalty(self, anchors: Tensor, paths: Tensor, answers: Tensor) -> Tensor:
        squares = self.squared_moduli(torch.cat([anchors[:, 0], self.relation(paths), answers]))
        return (squares * squares.detach().sqrt()).sum() * 1.5  # has the gradient of sum |x|³


class DistanceScorer(Scorer):
    """score = -sharpness · ‖q - t‖₂, expanded into a matrix product."""

    matrix_product = True

    def from_squared(self, squared: Tensor) -> Tensor:
        return squared.clamp(min=1e-6).sqrt() * -self.sharpness

    def compare(self, query: Tensor, entities: Tensor) -> Tensor:
        return self.from_squared((query[..., 0, :] - entities).square().sum(-1))

    def compare_all(self, query: Tensor, entities: Tensor) -> Tensor:
        q = query[:, 0]
        left = torch.cat([-2 * q, q.square().sum(1, True), torch.ones(len(q), 1)], 1)
        right = torch.cat(
            [entities, torch.ones(len(entities), 1), entities.square().sum(1, True)], 1
        )
        return self.from_squared(left @ right.T)

    def compare_tiles(self, query: Tensor, tiles: Tensor, scales: Tensor, norms: Tensor) -> Tensor:
        products, rounded = tile_products(query.reshape(-1) * -2, tiles)
        return self.from_squared(products * scales + norms + rounded.square().sum() / 4)


def complex_product(a: Tensor, b: Tensor) -> Tensor:
    """Complex vectors are stored as their real parts, then their imaginary parts."""
    half = int(a.shape[-1]) // 2
    (a_re, a_im), (b_re, b_im) = a.split(half, -1), b.split(half, -1)
    return torch.cat([a_re * b_re - a_im * b_im, a_re * b_im + a_im * b_re], -1)


def conjugate(vectors: Tensor) -> Tensor:
    real, imaginary = vectors.split(int(vectors.shape[-1]) // 2, -1)
    return torch.cat([real, -imaginary], -1)
