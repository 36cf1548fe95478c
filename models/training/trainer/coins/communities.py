"""Leiden communities (Traag et al., 2019), split and pooled to even sizes."""

import random
from collections.abc import Iterator

import igraph
import torch
from torch import Tensor


def find_communities(triples: Tensor, entity_count: int, cap: int, seed: int) -> Tensor:
    """Each entity's community. None has more than `cap` members."""
    igraph.set_random_number_generator(random.Random(seed))
    graph = igraph.Graph(entity_count, triples[:, [0, 2]].cpu().numpy()).simplify()
    graph.vs["entity"] = range(entity_count)
    community = [0] * entity_count
    for number, members in enumerate(divide(graph, cap)):
        for entity in members:
            community[entity] = number
    return torch.tensor(community)


def divide(graph: igraph.Graph, cap: int) -> list[list[int]]:
    members: list[int] = graph.vs["entity"]
    parts = graph.community_leiden(objective_function="modularity", n_iterations=2)
    if len(parts) == 1:
        # A star or a clique has no structure to follow.
        return [members[start : start + cap] for start in range(0, len(members), cap)]
    pieces: list[list[int]] = []
    for part in parts:
        if len(part) > cap:
            pieces += divide(graph.induced_subgraph(part), cap)
        else:
            pieces.append([members[index] for index in part])
    return list(pool(pieces, cap))


def pool(pieces: list[list[int]], cap: int) -> Iterator[list[int]]:
    """Joins sibling crumbs: each community costs step 1 as much as an entity costs step 2."""
    crumbs: list[int] = []
    for piece in pieces:
        if len(piece) > cap // 2:
            yield piece
            continue
        if len(crumbs) + len(piece) > cap:
            yield crumbs
            crumbs = []
        crumbs += piece
    if crumbs:
        yield crumbs
