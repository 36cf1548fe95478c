"""Trains the subgraph denoiser and exports score.onnx, context.onnx and step.onnx."""

from typing import Any

import torch
from torch import Tensor, nn

from trainer.anomaly.evidence import make_evidence
from trainer.anomaly.network import Context, ServedStep, Step
from trainer.anomaly.plausibility import FrozenPlausibility, calibrate
from trainer.diffusion.noise import redraw
from trainer.export import export
from trainer.job import Job
from trainer.loop import fit, trapezoid
from trainer.muon import Muon

DEFAULTS = {
    "width": 48,
    "pair_width": 32,
    "layers": 2,
    "step_layers": 1,
    "pairs": 6000,
    "rate": 6e-3,
    "epochs": 12,
}
DOUBTED_SHARE = 0.3  # of true edges
CALIBRATION_SHARE = 0.05  # of the time budget, at most


def train(job: Job) -> dict[str, Any]:
    settings = job.settings(DEFAULTS)
    ranker = calibrate(job, job.budget * CALIBRATION_SHARE)
    marginals, sizes = torch.tensor(job.facts["edge_marginals"]), job.data["sizes"].long()
    doubt_below = doubt_threshold(job, ranker)
    context = Context(ranker, settings["width"], settings["pair_width"], settings["layers"])
    stepper = Step(marginals, settings["width"], settings["pair_width"], settings["step_layers"])
    model = nn.ModuleList([context, stepper])
    optimiser = Muon(model, settings["rate"])

    def draw() -> tuple[Tensor, Tensor]:
        """Subgraphs of one size. Some lose their first nodes, and some gain an unrelated one."""
        size = int(sizes[torch.randint(len(sizes), ())])
        members = (sizes == size).nonzero()[:, 0]
        first = int(torch.randint(max(1, size - 1), ())) if torch.rand(()) < 0.15 else 0
        batch = min(128, max(8, settings["pairs"] // (size - first) ** 2))
        chosen = members[torch.randint(len(members), (batch,))]
        nodes = job.data["nodes"][chosen, first:size].long()
        edges = job.data["edges"][chosen, first:size, first:size].long()
        # In a small graph, an entity from another subgraph is seldom unrelated.
        if job.facts["entities"] > 500:
            stranger = (torch.rand(batch, 1) < 0.15) & (
                torch.arange(size - first) == torch.randint(size - first, (batch, 1))
            )
            nodes = torch.where(stranger, nodes.roll(1, 0), nodes)
            edges = edges * ~(stranger[:, :, None] | stranger[:, None])
        return job.data["entity_vectors"][nodes], edges

    def step(progress: float) -> float:
        entities, clean = draw()
        log_odds = ranker.of_all_pairs(entities)
        evidence, mask = make_evidence(clean, log_odds, marginals, doubt_below)
        # High levels are where the verdict on the evidence falls.
        t = 1 - torch.rand(len(clean)) ** 2
        state = torch.where(mask, redraw(clean, marginals, t), evidence)
        state = state * (1 - torch.eye(clean.shape[1], dtype=torch.long))
        logits = stepper(
            *context.encode(entities, evidence, mask.float(), log_odds), evidence, state, t
        )
        misfits = nn.functional.cross_entropy(
            logits.flatten(0, 2), clean.flatten(), reduction="none"
        )
        # Each subgraph weighs by the root of its mask's size, so that small masks are learnt too.
        weights = mask / mask.sum((1, 2), keepdim=True).clamp(min=4).sqrt()
        return optimiser.minimise(
            (misfits * weights.flatten()).sum() / len(clean), trapezoid(progress)
        )

    max_steps = settings["epochs"] * float(sizes.square().sum()) / settings["pairs"]
    fit(
        job,
        "denoiser",
        [model, optimiser],
        step,
        job.budget * (1 - CALIBRATION_SHARE),
        max(300, max_steps),
    )
    export_networks(job, context, stepper)
    return settings | {"doubt_below": doubt_below}


def doubt_threshold(job: Job, ranker: FrozenPlausibility) -> float:
    """The log-odds below which the `auto` mask opens an edge. The denoiser has the last word."""
    triples, vectors = job.data["triples"].long(), job.data["entity_vectors"]
    heads, relations, tails = triples[torch.randperm(len(triples))[:20_000]].unbind(1)
    return round(
        float(ranker(vectors[heads], relations, vectors[tails]).quantile(DOUBTED_SHARE)), 2
    )


def export_networks(job: Job, context: Context, stepper: Step) -> None:
    vectors = job.data["entity_vectors"].cpu()
    entities = vectors[torch.arange(3, device="cpu") % len(vectors)]
    triples = {
        "heads": entities,
        "relations": torch.zeros(3, device="cpu").long(),
        "tails": entities.flip(0),
    }
    export(
        context.ranker,
        job.output / "score.onnx",
        triples,
        ["log_odds"],
        {name: {0: "count"} for name in triples},
    )

    evidence = torch.randint(stepper.classes + 1, (1, 3, 3))
    given = {"entities": entities[None], "evidence": evidence, "mask": torch.ones(1, 3, 3)}
    by_node, by_pair = {1: "n"}, {1: "n", 2: "n"}
    encoded = ["nodes", "pairs", "scores"]
    axes = {"entities": by_node, "evidence": by_pair, "mask": by_pair}
    export(context, job.output / "context.onnx", given, encoded, axes)

    example = dict(zip(encoded, (part.detach() for part in context(**given)), strict=True)) | {
        "evidence": evidence,
        "state": torch.randint(stepper.classes, (1, 3, 3)),
        "t": torch.tensor([0.5]),
        "sharpness": torch.ones(1),
    }
    axes = {"nodes": by_node} | dict.fromkeys(("pairs", "scores", "evidence", "state"), by_pair)
    export(ServedStep(stepper), job.output / "step.onnx", example, ["probabilities"], axes)
