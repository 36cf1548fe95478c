"""A graph transformer over node states [B, n, width] and pair states [B, n, n, pair width]."""

import torch
from torch import Tensor, nn
from torch.nn import functional as F

HEADS = 4


class Block(nn.Module):
    """Attention biased by the pairs, then a pair update from both of its ends. Pre-norm."""

    def __init__(self, width: int, pair_width: int) -> None:
        super().__init__()
        self.width, self.pair_width = width, pair_width
        self.node_norm = nn.LayerNorm(width)
        self.pair_norm = nn.LayerNorm(pair_width)
        self.project = nn.Linear(width, 3 * width)
        self.gate = nn.Linear(width, pair_width)
        self.bias = nn.Linear(pair_width, HEADS, bias=False)
        self.merge = nn.Linear(width + pair_width, width)
        self.feed_norm = nn.LayerNorm(width)
        self.feed_in = nn.Linear(width, 2 * width)
        self.feed_out = nn.Linear(2 * width, width)
        self.ends = nn.Linear(width, 4 * pair_width)
        self.pair_in = nn.Linear(pair_width, pair_width, bias=False)
        self.pair_out = nn.Linear(pair_width, pair_width)
        for layer in (self.merge, self.feed_out, self.pair_out):
            layer.weight.data *= 0.3

    def forward(self, nodes: Tensor, pairs: Tensor) -> tuple[Tensor, Tensor]:
        h, f = self.node_norm(nodes), self.pair_norm(pairs)
        size = self.width // HEADS
        # A 0 in ONNX's Reshape keeps that dimension, which saves the operators that look it up.
        batch, count = (0, 0) if torch.onnx.is_in_onnx_export() else h.shape[:2]
        heads = reshape(self.project(h), batch, count, -1, size).transpose(1, 2)
        query, key, value = heads.split(HEADS, dim=1)
        affinity = query @ key.transpose(2, 3) * size**-0.5
        attention = (affinity + self.bias(f).permute(0, 3, 1, 2)).softmax(-1)
        message = reshape((attention @ value).transpose(1, 2), batch, count, -1)
        # A sum, unlike attention, can count: degrees and valences depend on it.
        incident = (f * self.gate(h)[:, None]).sum(2) * 0.25
        nodes = nodes + self.merge(torch.cat([message, incident], -1))
        h = self.feed_norm(nodes)
        nodes = nodes + self.feed_out(F.relu(self.feed_in(h)))
        a, b, c, d = self.ends(h).split(self.pair_width, dim=-1)
        hidden = self.pair_in(f) + a[:, :, None] + b[:, None] + c[:, :, None] * d[:, None]
        return nodes, pairs + self.pair_out(F.relu(hidden))


class KeepingReshape(torch.autograd.Function):
    @staticmethod
    def forward(_: object, x: Tensor, shape: tuple[int, ...]) -> Tensor:
        return x.reshape([size or x.shape[axis] for axis, size in enumerate(shape)])

    @staticmethod
    def symbolic(graph: torch.Graph, x: torch.Value, shape: tuple[int, ...]) -> torch.Value:
        op = graph.op  # type: ignore[attr-defined]
        return op("Reshape", x, op("Constant", value_t=torch.tensor(shape)))


def reshape(x: Tensor, *shape: int) -> Tensor:
    return KeepingReshape.apply(x, shape) if torch.onnx.is_in_onnx_export() else x.reshape(shape)


class Transformer(nn.Module):
    def __init__(self, width: int, pair_width: int, layers: int) -> None:
        super().__init__()
        self.blocks = nn.ModuleList(Block(width, pair_width) for _ in range(layers))
        self.node_norm = nn.LayerNorm(width)
        self.pair_norm = nn.LayerNorm(pair_width)

    def forward(self, nodes: Tensor, pairs: Tensor) -> tuple[Tensor, Tensor]:
        for block in self.blocks:
            nodes, pairs = block(nodes, pairs)
        return self.node_norm(nodes), self.pair_norm(pairs)
