"""Scores every triple of a graph with a ComplEx model that did not train on it."""

from typing import Any

import torch
from safetensors.torch import save_file
from torch import Tensor

from trainer.anomaly.plausibility import Falsifier
from trainer.coins.embedding import Embedding, default_settings
from trainer.job import Job

MOST_RIVALS = 4096


def train(job: Job) -> dict[str, Any]:
    triples = job.data["triples"].long()
    defaults = default_settings("complex", job.facts["entities"], len(triples))
    settings = job.settings(defaults | {"folds": 5, "width": 64, "negatives": 400, "epochs": 40})
    folds = torch.randperm(len(triples)) % settings["folds"]
    falsify = Falsifier(triples)
    features, false_features = torch.zeros(len(triples), 2), []
    suggestions = torch.full((len(triples),), -1)
    for fold in folds.unique().tolist():
        held = folds == fold
        # A graph of one triple has nothing else to learn from.
        seen = triples if held.all() else triples[~held]
        embedding = Embedding(job, "complex", seen, settings)
        embedding.learn(f"fold {fold + 1}", job.budget / settings["folds"])
        judge = Judge(embedding, triples, falsify)
        features[held], suggestions[held] = judge(triples[held])
        false_features.append(judge(falsify(triples[held][:20_000], untyped_share=0.1))[0])

    plausibility = calibrated(features, torch.cat(false_features))
    tensors = {"plausibility": plausibility, "suggestion": suggestions.int()}
    save_file(tensors, job.output / "audit.safetensors")
    return settings


class Judge:
    """Compares each end of a triple with its rivals: those seen at that end of its relation."""

    def __init__(self, embedding: Embedding, triples: Tensor, known: Falsifier) -> None:
        self.embedding, self.triples, self.known = embedding, triples, known
        self.vectors = embedding.entity_vectors()

    @torch.no_grad()
    def __call__(self, triples: Tensor) -> tuple[Tensor, Tensor]:
        """Per triple, the log-ratios to the mean rival at both ends, and a better tail or -1."""
        features, suggestions = torch.zeros(len(triples), 2), torch.full((len(triples),), -1)
        relation_count = self.embedding.sampler.relation_count
        for relation in triples[:, 1].unique().tolist():
            own = self.triples[self.triples[:, 1] == relation]
            heads, tails = (sample(own[:, column].unique()) for column in (0, 2))
            for rows in (triples[:, 1] == relation).nonzero()[:, 0].split(1024):
                chunk = triples[rows]
                margins = self.margins(chunk, tails)
                backwards = self.margins(
                    chunk.flip(1) + torch.tensor([0, relation_count, 0]), heads
                )
                features[rows] = torch.stack([log_ratio(margins), log_ratio(backwards)], 1)
                suggestions[rows] = self.suggest(chunk, margins, tails)
        return features, suggestions

    def margins(self, arcs: Tensor, rivals: Tensor) -> Tensor:
        """How far each rival's score is above that of the arc's own target."""
        scorer, queries = self.embedding.scorer, self.embedding.sampler.one_hop(arcs)
        query = scorer.query(self.vectors[queries.anchors], queries.paths, queries.onward)
        own = scorer.compare(query, self.vectors[queries.answers])
        return scorer.compare_all(query, self.vectors[rivals]) - own[:, None]

    def suggest(self, triples: Tensor, margins: Tensor, rivals: Tensor) -> Tensor:
        """The best rival tail that beats the stated one and gives a triple that the graph lacks."""
        best, places = margins.topk(min(16, len(rivals)))
        candidates = triples[:, None].repeat(1, best.shape[1], 1)
        candidates[..., 2] = rivals[places]
        is_new = ~self.known.holds(candidates.flatten(0, 1)).reshape(best.shape)
        margin, place = (best * (is_new & (candidates[..., 0] != candidates[..., 2]))).max(1)
        return torch.where(margin > 0, rivals[places.gather(1, place[:, None])[:, 0]], -1)


def sample(entities: Tensor) -> Tensor:
    return entities[torch.randperm(len(entities))[:MOST_RIVALS]]


def log_ratio(margins: Tensor) -> Tensor:
    return torch.tensor(float(margins.shape[1])).log() - margins.logsumexp(1)


def calibrated(true: Tensor, false: Tensor) -> Tensor:
    """Logistic regression between the graph's triples and falsified ones, weighted equally."""
    weights = torch.tensor([0.5, 0.5, 0.0], requires_grad=True)
    optimiser = torch.optim.LBFGS([weights], max_iter=50, line_search_fn="strong_wolfe")

    def log_odds(features: Tensor) -> Tensor:
        return features @ weights[:2] + weights[2]

    def loss() -> Tensor:
        optimiser.zero_grad()
        softplus = torch.nn.functional.softplus
        misfit = softplus(-log_odds(true)).mean() + softplus(log_odds(false)).sum() / max(
            1, len(false)
        )
        total = misfit + weights.square().sum() / len(true)
        total.backward()
        return total

    optimiser.step(loss)
    return log_odds(true).detach().sigmoid()
