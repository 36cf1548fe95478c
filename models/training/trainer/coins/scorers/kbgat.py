"""KBGAT (Nathani et al., 2019): graph attention over triples, decoded by ConvKB.

Encoder, per head: c = W[h ‖ t ‖ r] for each triple around h, weighted by softmax(LeakyReLU(a · c)).
The heads' sums are joined, passed through an ELU, and added to h. It has one layer, and runs over
the whole graph once, at export.

Decoder: score = Σ over filters ω of w · ReLU(ω * [h, r, t] + b).
"""

import torch
from torch import Tensor, nn
from torch.nn import functional as F

from trainer.coins.queries import QuerySampler
from trainer.coins.scorers.hinges import hinges
from trainer.coins.scorers.scorer import Scorer

HEADS = 2


class KBGAT(Scorer):
    def __init__(self, relation_count: int, width: int, sharpness: float) -> None:
        super().__init__(relation_count, width, sharpness * 1.25 / width**0.5)
        # Two filters start as TransE's distance, and two as a weaker reward for leaving the anchor.
        filters = [[1, 1, -1, -0.01], [-1, -1, 1, -0.01], [1, 0, -1, 0], [-1, 0, 1, 0]]
        self.filters = nn.Parameter(torch.tensor(filters))
        self.weights = nn.Parameter(torch.tensor([[-1.1], [-1.1], [0.1], [0.1]]).repeat(1, width))

    def query(self, anchors: Tensor, paths: Tensor, onward: Tensor) -> Tensor:
        """Part 0 is h + r, for the router. The others are each filter's sum without the tail."""
        relation = self.relation(paths)[:, None]
        of_head, of_relation, _, bias = self.filters.split(1, dim=1)
        return torch.cat([anchors + relation, of_head * anchors + of_relation * relation + bias], 1)

    def compare(self, query: Tensor, entities: Tensor) -> Tensor:
        terms = [
            F.relu(query[..., index + 1, :] + self.filters[index, 2] * entities)
            * self.weights[index]
            for index in range(len(self.filters))
        ]
        return sum(terms[1:], terms[0]).sum(-1) * self.sharpness

    def compare_all(self, query: Tensor, entities: Tensor) -> Tensor:
        tails = (self.filters[:, 2:3] * entities[:, None]).flatten(1)
        return hinges(query[:, 1:].flatten(1), tails, self.weights.flatten()) * self.sharpness


class AttentionEncoder(nn.Module):
    """Neighbours and their relations are seen through the frozen TransE vectors."""

    def __init__(self, sampler: QuerySampler, entities: Tensor, relations: Tensor) -> None:
        super().__init__()
        self.sampler, self.entities, self.relations = sampler, entities, relations
        width = entities.shape[1]
        self.triple = nn.Parameter(torch.randn(HEADS, 3 * width, width // HEADS) * 0.002)
        self.attention = nn.Parameter(torch.randn(HEADS, width // HEADS, 1) * 0.1)

    def forward(self, own: Tensor, ids: Tensor, hidden: Tensor | None, samples: int) -> Tensor:
        """Attends to `samples` random triples of each entity, none with its `hidden` one."""
        sampler, width = self.sampler, own.shape[1]
        degree = sampler.arriving[ids][:, None]
        offsets = (torch.randint(2**40, (len(ids), 1)) + torch.arange(samples)) % degree.clamp(
            min=1
        )
        arcs = sampler.arcs[
            (sampler.starts[ids][:, None] + offsets).clamp(max=len(sampler.arcs) - 1)
        ]
        absent = torch.arange(samples) >= degree
        if hidden is not None:
            absent |= arcs[..., 0] == hidden[:, None]
        around = torch.cat([self.entities[arcs[..., 0]], self.relations[arcs[..., 1]]], -1)
        # W is linear, so it can be applied after the weighted sum, and folded into a before it.
        of_own, of_around = (self.triple @ self.attention)[..., 0].T.split([width, 2 * width])
        logits = F.leaky_relu((own @ of_own)[:, None] + around @ of_around, 0.2)
        weights = logits.masked_fill(absent[..., None], -1e4).softmax(1) * ~absent[..., None]
        summed = torch.cat([own[:, None].expand(-1, HEADS, -1), weights.mT @ around], -1)
        heads = summed.transpose(0, 1) @ self.triple
        return own + F.elu(heads.transpose(0, 1).flatten(1))
