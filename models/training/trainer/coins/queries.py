"""Training queries. A query is up to three chains that meet, then an optional last hop."""

from dataclasses import dataclass, replace
from functools import cached_property

import torch
from torch import Tensor

HOPS = 3

# Per structure: the length of each chain, and whether a hop follows their intersection.
STRUCTURES = {
    "2p": ([2], False),
    "3p": ([3], False),
    "2i": ([1, 1], False),
    "3i": ([1, 1, 1], False),
    "ip": ([1, 1], True),
    "pi": ([2, 1], False),
}


@dataclass
class Queries:
    """Of R relations, R + r is r walked backwards, and 2R is no hop."""

    anchors: Tensor  # [B, chains]
    paths: Tensor  # [B, chains, HOPS], padded in front
    onward: Tensor  # [B]
    answers: Tensor  # [B]


class QuerySampler:
    def __init__(self, triples: Tensor, entity_count: int, relation_count: int) -> None:
        self.relation_count, self.no_hop = relation_count, 2 * relation_count
        backwards = triples.flip(1) + torch.tensor([0, relation_count, 0])
        arcs = torch.cat([triples, backwards])
        # Sorted by target and, within a target, with the forward arcs first.
        self.arcs = arcs[arcs[:, 2].argsort(stable=True)]
        self.arriving = arcs[:, 2].bincount(minlength=entity_count)
        self.arriving_forwards = triples[:, 2].bincount(minlength=entity_count)
        self.starts = self.arriving.cumsum(0) - self.arriving
        self.uses = arcs[:, 1].bincount(minlength=self.no_hop)
        self.unseen = torch.empty(0, dtype=torch.long)

    @cached_property
    def answers_by_relation(self) -> Tensor:
        return self.arcs[self.arcs[:, 1].argsort(), 2]

    @cached_property
    def symmetric_relations(self) -> Tensor:
        """Per directed relation, whether most of its arcs also hold the other way round."""
        sources, relations, targets = self.arcs.unbind(1)
        count = len(self.arriving)
        keys = [
            (relations * count + a) * count + b for a, b in ((sources, targets), (targets, sources))
        ]
        mirrored = relations[torch.isin(keys[0], keys[1])].bincount(minlength=self.no_hop)
        return 2 * mirrored > relations.bincount(minlength=self.no_hop)

    def links(self, count: int) -> Queries:
        """One-hop queries, each arc once per epoch."""
        while len(self.unseen) < count:
            self.unseen = torch.cat([self.unseen, torch.randperm(len(self.arcs))])
        chosen, self.unseen = self.unseen[:count], self.unseen[count:]
        return self.one_hop(self.arcs[chosen])

    def one_hop(self, arcs: Tensor) -> Queries:
        paths = torch.full((len(arcs), 1, HOPS), self.no_hop)
        paths[:, 0, -1] = arcs[:, 1]
        return Queries(arcs[:, :1], paths, torch.full((len(arcs),), self.no_hop), arcs[:, 2])

    def walks(self, count: int) -> Queries:
        """Queries of one random multi-hop structure, walked back from their answers."""
        lengths, has_onward = list(STRUCTURES.values())[int(torch.randint(len(STRUCTURES), ()))]
        answers = self.arcs[torch.randint(len(self.arcs), (count,)), 2]
        meeting, onward = answers, torch.full((count,), self.no_hop)
        if has_onward:
            meeting, onward = self.step_back(answers)
        anchors = torch.empty(count, len(lengths), dtype=torch.long)
        paths = torch.full((count, len(lengths), HOPS), self.no_hop)
        for chain, length in enumerate(lengths):
            at = meeting
            for hop in range(length):
                at, paths[:, chain, -1 - hop] = self.step_back(at)
            anchors[:, chain] = at
        return Queries(anchors, paths, onward, answers)

    def loosened(self, queries: Queries) -> Queries:
        """Gives some long chains any answer of their last relation, as a missing edge might."""
        last, earlier = queries.paths[:, 0, -1], (queries.paths[:, :, :-1] != self.no_hop).sum(2)
        places = (self.uses.cumsum(0) - self.uses)[last]
        places += torch.randint(2**40, last.shape) % self.uses[last]
        loose = torch.rand(len(last)) < 0.25 * earlier.amin(1)
        answers = torch.where(loose, self.answers_by_relation[places], queries.answers)
        return replace(queries, answers=answers)

    def step_back(self, targets: Tensor) -> tuple[Tensor, Tensor]:
        """A random arc into each target, more often than not one that is walked forwards."""
        forwards = self.arriving_forwards[targets]
        only_forwards = (forwards > 0) & (torch.rand(len(targets)) < 0.5)
        choices = torch.where(only_forwards, forwards, self.arriving[targets])
        arcs = self.arcs[self.starts[targets] + torch.randint(2**40, (len(targets),)) % choices]
        return arcs[:, 0], arcs[:, 1]
