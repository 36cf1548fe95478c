import numpy as np
import onnxruntime
import pytest
import torch
from safetensors.torch import load_file

from trainer import loop
from trainer.anomaly import audit
from trainer.coins import recipe as ranker
from trainer.coins.scorers import SCORERS
from trainer.diffusion.network import GraphDenoiser
from trainer.diffusion.noise import mirror, redraw
from trainer.export import export


def run(path, **inputs):
    session = onnxruntime.InferenceSession(path)
    return session.run(
        None, {port.name: np.asarray(inputs[port.name]) for port in session.get_inputs()}
    )


@pytest.mark.parametrize("name", SCORERS)
def test_an_exported_ranker_has_learnt_its_graph(make_job, name):
    warm = {"entity_vectors": torch.randn(60, 16) * 0.1, "relation_vectors": torch.zeros(5, 16)}
    job = make_job(name, data=warm if name in ("q2b", "kbgat") else None, width=16, rate=0.2)
    ranker.train(job)
    tables = load_file(job.output / "vectors.safetensors")
    rows, scales, community = (
        tables["entities"],
        tables["entity_scales"],
        tables["community"].long(),
    )
    vectors = rows * scales[:, None]
    right = 0
    for head in range(5, 60, 10):
        hop = {"paths": [[[4, 4, 0]]], "onward": [4], "homes": community[None, None, head]}
        query, logits = run(job.output / "query.onnx", anchors=vectors[None, None, head], **hop)
        entities = {
            "tiles": rows.T[None].contiguous(),
            "scales": scales[None],
            "norms": vectors.square().sum(1)[None],
        }
        (scores,) = run(job.output / "score.onnx", query=query, **entities)
        right += scores.argmax() == head - 5 and logits.argmax() == community[head - 5]
    assert right >= 5


@pytest.mark.parametrize("continuous", [False, True])
def test_an_exported_denoiser_matches_pytorch_at_other_sizes_and_orders(tmp_path, continuous):
    model = GraphDenoiser((torch.ones(2) / 2, torch.ones(3) / 3), [4, 2], continuous, 32, 16, 2)

    def graphs(batch, size):
        edges = mirror(torch.rand(batch, size, size, 3))
        return {"nodes": torch.rand(batch, size, 2), "edges": edges, "t": torch.rand(batch)}

    axes = {"nodes": {0: "b", 1: "n"}, "edges": {0: "b", 1: "n", 2: "n"}, "t": {0: "b"}}
    export(model, tmp_path / "net.onnx", graphs(2, 5), ["x", "e"], axes)
    for size in (1, 8):
        given, order = graphs(3, size), torch.randperm(size)
        shuffled = given | {
            "nodes": given["nodes"][:, order],
            "edges": given["edges"][:, order][:, :, order],
        }
        nodes, edges = model(**given)
        expected = nodes[:, order], edges[:, order][:, :, order]
        for found, wanted in zip(run(tmp_path / "net.onnx", **shuffled), expected, strict=True):
            np.testing.assert_allclose(found, wanted.detach(), atol=1e-3)


def test_noise_keeps_half_at_the_middle_level_and_redraws_the_rest():
    noisy = redraw(torch.zeros(1, 40_000).long(), torch.tensor([0.2, 0.8]), torch.tensor([0.5]))
    assert noisy.float().mean() == pytest.approx(0.5 * 0.8, abs=0.01)


def test_an_audit_doubts_a_link_between_groups_most(make_job):
    pairs = [(a, b) for a in range(60) for b in range(60) if a != b and a // 10 == b // 10]
    triples = torch.tensor([[a, 0, b] for a, b in [(3, 47), *pairs]])
    job = make_job("audit", data={"triples": triples}, folds=3, epochs=10)
    audit.train(job)
    assert load_file(job.output / "audit.safetensors")["plausibility"].argmin() == 0


def test_an_interrupted_stage_goes_on_from_its_checkpoint(make_job, monkeypatch):
    monkeypatch.setattr(loop, "SAVE_EVERY", 0)

    def count_to_ten(interrupt_at=None):
        counter, calls = torch.nn.BatchNorm1d(1), []

        def step(progress):
            if len(calls) == interrupt_at:
                raise KeyboardInterrupt
            calls.append(progress)
            counter.num_batches_tracked += 1
            return 0.0

        loop.fit(make_job(""), "stage", [counter], step, 1000, 10)
        return int(counter.num_batches_tracked), calls

    with pytest.raises(KeyboardInterrupt):
        count_to_ten(interrupt_at=7)
    assert count_to_ten() == (10, [0.7, 0.8, 0.9])
