"""The denominator of a sampled softmax, where a ranker's training spends most of its time."""

from typing import Any

import torch
from torch import Tensor

from trainer.coins.scorers.scorer import DotScorer, Scorer


class LogSumExp(torch.autograd.Function):
    """Row-wise, keeping the softmax for the gradient. PyTorch's own exponentiates twice."""

    @staticmethod
    def forward(context: Any, scores: Tensor) -> Tensor:
        shares = scores.softmax(1)
        context.save_for_backward(shares)
        return scores.amax(1).float() - shares.amax(1).float().log()

    @staticmethod
    def backward(context: Any, *gradients: Tensor) -> Tensor:
        shares: Tensor = context.saved_tensors[0]
        return shares * gradients[0][:, None].to(shares.dtype)


def has_fast_bfloat16(device: torch.device) -> bool:
    return device.type == "cpu" and bool(torch.cpu.get_capabilities().get("avx512_bf16"))


class Negatives:
    """Distinct entities, drawn by priority sampling (Duffield et al., 2007) in proportion to
    `chance`. Each is weighted by the number of entities that it stands for."""

    def __init__(self, chance: Tensor, count: int) -> None:
        self.ids, self.log_weights = torch.arange(len(chance)), torch.zeros(len(chance))
        if count < len(chance):
            priorities, ids = (chance / (1 - torch.rand(len(chance)))).topk(count + 1)
            self.ids = ids[:-1].sort().values
            self.log_weights = (priorities[-1] / chance[self.ids]).log().relu()

    def log_mass(self, scorer: Scorer, query: Tensor, vectors: Tensor, answers: Tensor) -> Tensor:
        """Per query, an estimate of log Σ exp(score) over all entities but its answer."""
        # Distances are differences of large squares, which 16 bits would lose.
        if isinstance(scorer, DotScorer) and has_fast_bfloat16(query.device):
            query, vectors = query.bfloat16(), vectors.bfloat16()
        scores = scorer.compare_all(query, vectors).add_(self.log_weights.to(query.dtype))
        places = torch.searchsorted(self.ids, answers.contiguous()).clamp(max=len(self.ids) - 1)
        drawn = self.ids[places] == answers
        with torch.no_grad():  # a score this low gets no gradient anyway
            scores[drawn, places[drawn]] = -1e4
        mass: Tensor = LogSumExp.apply(scores)
        return mass
