"""The frozen ComplEx ranker's scores, calibrated into the log-odds that a triple is true."""

import torch
from torch import Tensor, nn

from trainer.coins.scorers.scorer import complex_product, conjugate
from trainer.job import Job
from trainer.loop import fit, trapezoid


class Plausibility(nn.Module):
    """Logistic regression on a triple's scores in both directions, with a bias per relation."""

    def __init__(self, relation_vectors: Tensor) -> None:
        super().__init__()
        count = len(relation_vectors) // 2
        # score(h, r, t) = <conj(h) t, r>, and walked backwards <conj(h) t, conj(r⁻¹)>.
        both = torch.stack(
            [relation_vectors[:count], conjugate(relation_vectors[count : 2 * count])]
        )
        self.directions = nn.Parameter(both, requires_grad=False)
        self.slopes = nn.Parameter(torch.full((2, 1, 1), 0.3))
        self.shared_bias = nn.Parameter(torch.zeros(()))
        self.bias = nn.Parameter(torch.zeros(count))

    def freeze(self) -> "FrozenPlausibility":
        return FrozenPlausibility(
            (self.directions * self.slopes).sum(0), self.bias + self.shared_bias
        )

    def forward(self, heads: Tensor, relations: Tensor, tails: Tensor) -> Tensor:
        weights = (self.directions[:, relations] * self.slopes).sum(0)
        scores = (complex_product(conjugate(heads), tails) * weights).sum(-1)
        return scores + self.bias[relations] + self.shared_bias


class FrozenPlausibility(nn.Module):
    def __init__(self, weights: Tensor, bias: Tensor) -> None:
        super().__init__()
        self.weights = nn.Parameter(weights.detach(), requires_grad=False)
        self.bias = nn.Parameter(bias.detach(), requires_grad=False)

    def forward(self, heads: Tensor, relations: Tensor, tails: Tensor) -> Tensor:
        products = complex_product(conjugate(heads), tails)
        return (products * self.weights[relations]).sum(-1) + self.bias[relations]

    def of_all_pairs(self, entities: Tensor) -> Tensor:
        """[B, n, width] to [B, n, n, relations]."""
        products = complex_product(conjugate(entities)[:, :, None], entities[:, None])
        return nn.functional.linear(products, self.weights, self.bias)


class Falsifier:
    """Replaces one end of each triple by an entity seen in that place of the same relation."""

    def __init__(self, triples: Tensor) -> None:
        self.known = triples[triples[:, 1].argsort()]
        self.counts = triples[:, 1].bincount()
        self.starts = self.counts.cumsum(0) - self.counts
        self.entity_count = int(triples[:, [0, 2]].max()) + 1
        self.keys = self.key(triples).sort().values

    def key(self, triples: Tensor) -> Tensor:
        return (triples[:, 1] * self.entity_count + triples[:, 0]) * self.entity_count + triples[
            :, 2
        ]

    def holds(self, triples: Tensor) -> Tensor:
        keys = self.key(triples)
        return self.keys[torch.searchsorted(self.keys, keys).clamp(max=len(self.keys) - 1)] == keys

    def __call__(self, triples: Tensor, untyped_share: float = 0.0) -> Tensor:
        """Some replacements come from all entities instead. Those that are true are left out."""
        count, relations = len(triples), triples[:, 1]
        donors = self.known[
            self.starts[relations] + torch.randint(2**40, (count,)) % self.counts[relations]
        ]
        untyped = torch.rand(count, 1) < untyped_share
        donors = torch.where(untyped, torch.randint(self.entity_count, (count, 3)), donors)
        replaced = torch.arange(3) == torch.randint(2, (count, 1)) * 2
        false = torch.where(replaced, donors, triples)
        return false[~self.holds(false)]


def calibrate(job: Job, seconds: float) -> FrozenPlausibility:
    """Fits on triples that the ranker never saw, against as many false ones."""
    entities, triples = job.data["entity_vectors"], job.data["triples"].long()
    unseen = triples[job.facts["trained_triples"] :]
    # A graph too small to hold any triples out can only be calibrated on the seen ones.
    true = unseen if len(unseen) else triples
    falsify = Falsifier(triples)
    model = Plausibility(job.data["relation_vectors"])
    optimiser = torch.optim.Adam([model.slopes, model.shared_bias, model.bias])

    def step(progress: float) -> float:
        batch = true[torch.randint(len(true), (512,))]
        false = falsify(batch, untyped_share=0.25)
        heads, relations, tails = torch.cat([batch, false]).unbind(1)
        signs = torch.cat([torch.ones(len(batch)), -torch.ones(len(false))])
        misfits = nn.functional.softplus(
            -signs * model(entities[heads], relations, entities[tails])
        )
        loss = (misfits[: len(batch)].mean() + misfits[len(batch) :].sum() / max(1, len(false))) / 2
        optimiser.zero_grad()
        # A unit normal prior keeps the biases of rare relations near the shared one.
        (loss + model.bias.square().sum() / (4 * len(true))).backward()
        optimiser.param_groups[0]["lr"] = 0.08 * trapezoid(progress)
        optimiser.step()
        return loss.item()

    fit(job, "calibration", [model, optimiser], step, seconds, 500)
    return model.freeze()
