"""Runs one job: `python -m trainer <job folder>`."""

import json
import sys
from importlib import import_module
from pathlib import Path

import torch

from trainer.job import Job

RECIPES = {
    "ranker": "trainer.coins.recipe",
    "generator": "trainer.diffusion.recipe",
    "denoiser": "trainer.anomaly.recipe",
    "audit": "trainer.anomaly.audit",
}


def main() -> None:
    job = Job.open(Path(sys.argv[1]))
    torch.set_num_threads(job.threads)
    torch.set_flush_denormal(True)
    torch.manual_seed(job.seed)
    try:
        hyperparameters = import_module(RECIPES[job.recipe]).train(job)
    except KeyboardInterrupt:
        sys.exit(130)
    report = {
        "hyperparameters": hyperparameters,
        "seconds": round(job.seconds),
        "steps": job.steps,
        "device": job.device.type,
    }
    (job.folder / "report.json").write_text(json.dumps(report))


if __name__ == "__main__":
    main()
