import math

import pytest
import torch

from trainer.coins.communities import find_communities
from trainer.coins.entities import quantise
from trainer.coins.queries import QuerySampler
from trainer.coins.scorers import SCORERS
from trainer.coins.scorers.hinges import hinges

WIDTH, NO_HOP = 8, 4


def as_complex(vector):
    return torch.complex(*vector.chunk(2))


def box_distance(scorer, h, r, t):
    low, high = h + r - scorer.offsets[1].abs(), h + r + scorer.offsets[1].abs()
    outside = (t - high).relu().sum() + (low - t).relu().sum()
    return outside + 0.2 * (h + r - torch.min(high, torch.max(low, t))).abs().sum()


def conv_kb(scorer, h, r, t):
    image = torch.stack([h, r, t], 1)[None, None]
    maps = torch.conv2d(image, scorer.filters[:, None, None, :3], scorer.filters[:, 3])
    return maps.relu().flatten() @ scorer.weights.flatten()


FORMULAS = {
    "transe": lambda s, h, r, t: -s.sharpness * (h + r - t).norm(),
    "distmult": lambda s, h, r, t: (h * r * t).sum(),
    "complex": lambda s, h, r, t: (as_complex(h) * as_complex(r) * as_complex(t).conj()).sum().real,
    "rotate": lambda s, h, r, t: (
        -s.sharpness * (as_complex(h) * torch.exp(1j * math.pi * r) - as_complex(t)).norm()
    ),
    "q2b": lambda s, h, r, t: -s.sharpness * box_distance(s, h, r, t),
    "kbgat": lambda s, h, r, t: s.sharpness * conv_kb(s, h, r, t),
}


@pytest.mark.parametrize("name", SCORERS)
@torch.no_grad()
def test_every_form_of_a_scorer_follows_its_formula(name):
    scorer = SCORERS[name](NO_HOP, WIDTH, 2.0)
    for parameter in scorer.parameters():
        parameter.normal_(std=0.5)
    head = torch.randn(WIDTH)
    rows, scales = quantise(torch.randn(6, WIDTH))
    tails = rows * scales[:, None]
    expected = torch.stack([FORMULAS[name](scorer, head, scorer.relations[1], t) for t in tails])

    query = scorer.query(
        head[None, None], torch.tensor([[[NO_HOP, NO_HOP, 1]]]), torch.tensor([NO_HOP])
    )
    served = scorer.compare_tiles(query, rows.T[None], scales[None], tails.square().sum(1)[None])
    torch.testing.assert_close(scorer.compare(query, tails), expected)
    torch.testing.assert_close(scorer.compare_all(query, tails)[0], expected)
    torch.testing.assert_close(served[0], expected, atol=0.05, rtol=0)


def test_hinges_have_the_numerical_gradient():
    inputs = [
        torch.randn(shape, dtype=torch.double, requires_grad=True)
        for shape in [(3, 5), (4, 5), (5,)]
    ]
    assert torch.autograd.gradcheck(hinges, inputs)


def test_sampled_queries_lead_to_their_answers(triples):
    sampler = QuerySampler(triples, 60, 2)
    steps = torch.zeros(NO_HOP + 1, 60, 60)
    steps[sampler.arcs[:, 1], sampler.arcs[:, 0], sampler.arcs[:, 2]] = 1
    steps[NO_HOP] = torch.eye(60)
    for _ in range(40):
        queries = sampler.walks(1)
        meeting = torch.ones(60)
        for anchor, path in zip(queries.anchors[0], queries.paths[0], strict=True):
            meeting *= torch.linalg.multi_dot(list(steps[path]))[anchor]
        assert (meeting @ steps[queries.onward[0]])[queries.answers[0]] > 0


def test_communities_follow_the_groups_and_respect_the_cap(triples):
    community = find_communities(triples, 60, 12, 0)
    assert community.reshape(6, 10).unique(dim=1).flatten().unique().numel() == 6
    assert community.max() == 5
    star = torch.tensor([[0, 0, leaf] for leaf in range(1, 100)])
    assert find_communities(star, 100, 12, 0).bincount().max() <= 12
