"""The training loop that every recipe shares: a time budget, progress and resumption."""

import math
import time
from collections.abc import Callable, Sequence
from typing import Any, Protocol

import torch

from trainer.job import Job, announce

SAVE_EVERY = 30.0  # seconds
ANNOUNCE_EVERY = 0.5


class Stateful(Protocol):
    def state_dict(self) -> dict[str, Any]: ...
    def load_state_dict(self, state_dict: dict[str, Any], /) -> object: ...


def fit(
    job: Job,
    stage: str,
    parts: Sequence[Stateful],
    step: Callable[[float], float],
    seconds: float,
    max_steps: float = math.inf,
) -> None:
    """Calls `step(progress)`, which returns its loss, until the time or the steps are used up.

    The clock is this thread's processor time, so a busy or suspended machine makes a run longer
    instead of making its model worse.
    """
    path = job.folder / f"{stage}.checkpoint"
    spent, steps = 0.0, 0
    if path.exists():
        saved = torch.load(path, map_location=job.device)
        spent, steps = saved["spent"], saved["steps"]
        for part, state in zip(parts, saved["parts"], strict=True):
            part.load_state_dict(state)
        torch.manual_seed(job.seed + steps)

    def save() -> None:
        states = [part.state_dict() for part in parts]
        torch.save({"spent": spent, "steps": steps, "parts": states}, path.with_suffix(".partial"))
        path.with_suffix(".partial").replace(path)

    saved_at = announced_at = spent
    losses: list[float] = []
    while (progress := max(spent / seconds, steps / max_steps)) < 1:
        started = time.thread_time()
        losses.append(step(progress))
        if not math.isfinite(losses[-1]):
            raise SystemExit(f"The loss diverged in stage '{stage}'; try a lower learning rate")
        # A step that compiles kernels is set-up, not training.
        spent += min(time.thread_time() - started, 2.0)
        steps += 1
        if spent - announced_at >= ANNOUNCE_EVERY:
            recent = losses[-200:]
            announce(stage=stage, progress=progress, loss=sum(recent) / len(recent), steps=steps)
            announced_at, losses = spent, recent
        if spent - saved_at >= SAVE_EVERY:
            save()
            saved_at = spent
    save()
    announce(stage=stage, progress=1, steps=steps)
    job.seconds += spent
    job.steps += steps


def trapezoid(progress: float, hold: float = 0.4) -> float:
    """Learning-rate factor: a short warm-up, a plateau until `hold`, then a line to almost zero."""
    return max(0.01, min(progress / 0.02, 1.0, (1 - progress) / (1 - hold)))
