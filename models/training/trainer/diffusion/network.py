"""The generator's denoiser: from a noisy graph and its noise level to logits of the clean graph.

It follows DiGress (Vignac et al., 2023). Structural features are computed here, inside the exported
network, so that training and serving cannot drift apart.
"""

import torch
from torch import Tensor, nn

from trainer.diffusion.noise import retention
from trainer.transformer import Transformer

WALKS = 6


class GraphDenoiser(nn.Module):
    node_prior: Tensor
    edge_prior: Tensor
    valences: Tensor
    orders: Tensor

    def __init__(
        self,
        marginals: tuple[Tensor, Tensor],
        valences: list[int],
        continuous: bool,
        width: int,
        pair_width: int,
        layers: int,
    ) -> None:
        super().__init__()
        node_types, edge_types = (len(marginal) for marginal in marginals)
        self.continuous = continuous
        self.register_buffer("node_prior", marginals[0].clamp(min=1e-6).log())
        self.register_buffer("edge_prior", marginals[1].clamp(min=1e-6).log())
        self.register_buffer("valences", torch.tensor(valences).float()[:, None])
        self.register_buffer("orders", torch.arange(edge_types).float()[:, None])
        self.level = nn.Sequential(nn.Linear(3, 32), nn.ReLU(), nn.Linear(32, width + pair_width))
        self.node_in = nn.Linear(node_types + edge_types + WALKS + 5, width)
        self.pair_in = nn.Linear(edge_types + WALKS + 3, pair_width)
        self.body = Transformer(width, pair_width, layers)
        self.node_out = nn.Linear(width, node_types)
        self.pair_out = nn.Linear(pair_width, edge_types)
        self.widths = [width, pair_width]

    def forward(self, nodes: Tensor, edges: Tensor, t: Tensor) -> tuple[Tensor, Tensor]:
        """nodes [B, n, node types], edges [B, n, n, edge types] with an empty diagonal, t [B]."""
        index = torch.arange(nodes.shape[1])
        same = (index[:, None] == index).float()
        kept = retention(t)
        node_base, edge_base = self.node_prior, self.edge_prior
        if self.continuous:
            # Bayes' rule for each type on its own; the network adds what the others say about it.
            precision = (kept.clamp(min=0).sqrt() / (1.01 - kept))[:, None, None]
            node_base = node_base + nodes * precision
            edge_base = edge_base + edges * precision[:, None]
            nodes, edges = node_base.softmax(-1), edge_base.softmax(-1) * (1 - same)[:, :, None]

        node_features, pair_features = self.describe(nodes, edges, same)
        level = self.level(torch.stack([t * 2, kept, torch.exp(-8 * t)], -1))
        node_level, pair_level = level[:, None].split(self.widths, dim=-1)
        x, e = self.body(
            self.node_in(node_features) + node_level,
            self.pair_in(pair_features) + pair_level[:, None],
        )
        edge_logits = self.pair_out(e)
        return self.node_out(x) + node_base, edge_logits + edge_logits.transpose(1, 2) + edge_base

    def describe(self, nodes: Tensor, edges: Tensor, same: Tensor) -> tuple[Tensor, Tensor]:
        """Random-walk probabilities, reachability, degrees and free valence."""
        adjacency = edges[..., 1:].sum(-1)
        degree = adjacency.sum(-1, keepdim=True)
        step = adjacency / degree.clamp(min=1)
        powers = [step]
        for _ in range(WALKS - 1):
            powers.append(powers[-1] @ step)
        walks = torch.stack(powers, -1) * 3
        reach = adjacency + same
        for _ in range(3):
            reach = (reach @ reach).clamp(max=1)
        counts = edges.sum(2)
        free = nodes @ self.valences - counts @ self.orders
        node_features = [
            nodes * 2,
            counts * 0.3,
            (walks * same[:, :, None]).sum(2),
            degree * 0.3,
            free * 0.3,
            free.clamp(-1, 0),
            free.clamp(0, 1),
            reach.mean(-1, keepdim=True),
        ]
        relations = torch.stack([adjacency @ adjacency * 0.5, reach, same.expand_as(reach)], -1)
        return torch.cat(node_features, -1), torch.cat([edges * 2, walks, relations], -1)
