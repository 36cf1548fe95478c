"""A training job: the folder that the command line prepared, and what is in it."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import torch
from safetensors.torch import load_file
from torch import Tensor


@dataclass
class Job:
    folder: Path
    recipe: str
    variant: str
    budget: float  # seconds
    seed: int
    threads: int
    facts: dict[str, Any]  # about the dataset: sizes, valences
    overrides: dict[str, Any]  # hyperparameters that replace the recipe's defaults
    data: dict[str, Tensor]
    device: torch.device = field(default_factory=lambda: torch.device("cpu"))
    seconds: float = 0.0  # spent in training stages, earlier runs included
    steps: int = 0

    @classmethod
    def open(cls, folder: Path) -> "Job":
        device = torch.device("cuda" if torch.cuda.is_available() else "cpu")
        data = load_file(folder / "data.safetensors", device=str(device))
        # Everything that a recipe creates then lands on the GPU, if there is one.
        if device.type != "cpu":
            torch.set_default_device(device)
        description = json.loads((folder / "job.json").read_text())
        return cls(folder=folder, data=data, device=device, **description)

    @property
    def output(self) -> Path:
        path = self.folder / "model"
        path.mkdir(exist_ok=True)
        return path

    def settings(self, defaults: dict[str, Any]) -> dict[str, Any]:
        unknown = sorted(self.overrides.keys() - defaults.keys())
        if unknown:
            raise SystemExit(f"Unknown hyperparameter {unknown[0]}; known: {', '.join(defaults)}")
        return defaults | self.overrides


def announce(**message: str | float) -> None:
    """Sends one line of progress to the command line, which draws it."""
    print(json.dumps(message), flush=True)
