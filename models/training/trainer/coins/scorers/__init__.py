"""The embedding models, one to a file."""

from trainer.coins.scorers.complex import ComplEx
from trainer.coins.scorers.distmult import DistMult
from trainer.coins.scorers.kbgat import KBGAT
from trainer.coins.scorers.query2box import Query2Box
from trainer.coins.scorers.rotate import RotatE
from trainer.coins.scorers.scorer import Scorer
from trainer.coins.scorers.transe import TransE

SCORERS: dict[str, type[Scorer]] = {
    "transe": TransE,
    "distmult": DistMult,
    "complex": ComplEx,
    "rotate": RotatE,
    "kbgat": KBGAT,
    "q2b": Query2Box,
}
