"""The entity table, trained with sparse updates."""

import torch
from torch import Tensor, nn


class EntityTable(nn.Module):
    """An entity's vector is its own plus learned shares of its community's and its type's."""

    own: Tensor
    squares: Tensor
    community: Tensor
    kind: Tensor

    def __init__(self, initial: Tensor, community: Tensor, kind: Tensor) -> None:
        super().__init__()
        self.register_buffer("own", initial.clone())
        self.register_buffer("squares", torch.zeros(len(initial), 1))  # Adagrad's sums, per row
        self.register_buffer("community", community)
        self.register_buffer("kind", kind)
        self.of_community = nn.Parameter(torch.zeros(int(community.max()) + 1, initial.shape[1]))
        self.of_kind = nn.Parameter(torch.zeros(int(kind.max()) + 1, initial.shape[1]))
        self.shares = nn.Parameter(torch.zeros(2))
        self.touched: tuple[Tensor, Tensor] | None = None

    def mix(self, own: Tensor, ids: Tensor) -> Tensor:
        shares = self.shares.sigmoid() * 0.5
        community = (self.of_community * shares[0]).index_select(0, self.community[ids])
        return own + community + (self.of_kind * shares[1]).index_select(0, self.kind[ids])

    def forward(self, ids: Tensor) -> Tensor:
        """The vectors of `ids`. `update` applies the gradient that reaches them."""
        distinct, places = ids.unique(return_inverse=True)
        rows = self.own.index_select(0, distinct).requires_grad_()
        self.touched = (distinct, rows)
        return self.mix(rows, distinct).index_select(0, places)

    @torch.no_grad()
    def update(self, rate: float, floor: float) -> None:
        """Adagrad. The floor keeps an entity from leaping when it is only a far-off negative."""
        assert self.touched is not None
        ids, rows = self.touched
        assert rows.grad is not None
        squares = self.squares[ids] + rows.grad.square().mean(1, keepdim=True)
        self.squares[ids] = squares
        self.own.index_copy_(
            0, ids, rows.addcmul(rows.grad, (squares + floor).rsqrt(), value=-rate)
        )

    @torch.no_grad()
    def folded(self) -> Tensor:
        return self.mix(self.own, torch.arange(len(self.own)))


def quantise(vectors: Tensor) -> tuple[Tensor, Tensor]:
    """Rows as int8, each with its own scale."""
    scales = vectors.abs().amax(1).clamp(min=1e-12) / 127
    return (vectors / scales[:, None]).round().to(torch.int8), scales
