import pytest
import torch

from trainer.job import Job

ENTITIES, GROUP = 60, 10


@pytest.fixture(autouse=True)
def seeded():
    torch.set_num_threads(1)
    torch.manual_seed(0)


@pytest.fixture
def triples():
    """Six groups: relation 0 leads to a group's first member, and 1 to the next member."""
    heads = torch.arange(ENTITIES)
    first = heads // GROUP * GROUP
    tails = [first, first + (heads + 1) % GROUP]
    return torch.cat([torch.stack([heads, heads * 0 + r, t], 1) for r, t in enumerate(tails)])


@pytest.fixture
def make_job(tmp_path, triples):
    def make(variant, facts=None, data=None, budget=60, **overrides):
        graph = {"triples": triples, "entity_types": torch.zeros(ENTITIES)}
        facts = {"entities": ENTITIES, "relations": 2} | (facts or {})
        return Job(tmp_path, "", variant, budget, 0, 1, facts, overrides, graph | (data or {}))

    return make
