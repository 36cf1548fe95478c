import pytest
import torch

from trainer.coins.negatives import Negatives
from trainer.coins.scorers import SCORERS

ENTITIES, WIDTH = 60, 8


def exact_log_mass(scorer, query, vectors, answers):
    scores = scorer.compare(query[:, None], vectors)
    return scores.masked_fill(torch.arange(ENTITIES) == answers[:, None], -torch.inf).logsumexp(1)


@pytest.fixture(params=["distmult", "transe"])
def case(request):
    torch.manual_seed(0)
    query = (torch.randn(5, 1, WIDTH) * 0.5).requires_grad_()
    vectors = (torch.randn(ENTITIES, WIDTH) * 0.5).requires_grad_()
    return SCORERS[request.param](2, WIDTH, 1.0), query, vectors, torch.tensor([0, 7, 7, 30, 59])


def test_with_every_entity_drawn_the_mass_and_its_gradient_are_exact(case):
    mass = Negatives(torch.ones(ENTITIES), ENTITIES).log_mass(*case)
    exact = exact_log_mass(*case)
    torch.testing.assert_close(mass, exact, atol=0.02, rtol=0)
    gradients = [torch.autograd.grad(value.sum(), case[1:3]) for value in (mass, exact)]
    torch.testing.assert_close(*gradients, atol=0.005, rtol=0)


@torch.no_grad()
def test_a_sample_is_distinct_and_estimates_the_mass_without_bias(case):
    scorer, query, vectors, answers = case
    chance = 1 / torch.arange(1, ENTITIES + 1)
    samples = [Negatives(chance, 15) for _ in range(3000)]
    assert all(len(sample.ids.unique()) == 15 for sample in samples)
    masses = [sample.log_mass(scorer, query, vectors[sample.ids], answers) for sample in samples]
    torch.testing.assert_close(
        torch.stack(masses).exp().mean(0), exact_log_mass(*case).exp(), atol=0, rtol=0.03
    )
