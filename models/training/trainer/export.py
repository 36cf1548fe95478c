"""Writes networks as ONNX, each with a PyTorch input and output that tests hold the runtime to."""

import warnings
from pathlib import Path

import numpy as np
import onnx
import torch
from onnx import helper, numpy_helper
from safetensors.torch import load_file, save_file
from torch import Tensor, nn

Axes = dict[str, dict[int, str]]


def export(
    module: nn.Module, path: Path, inputs: dict[str, Tensor], outputs: list[str], axes: Axes
) -> None:
    torch.set_default_device(None)
    module = module.cpu().eval()
    arguments = tuple(tensor.cpu() for tensor in inputs.values())
    with torch.no_grad(), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for parameter in module.parameters():
            parameter.copy_(parameter.half())
        results = module(*arguments)
        torch.onnx.export(
            module,
            arguments,
            path,
            input_names=list(inputs),
            output_names=outputs,
            dynamic_axes=axes,
            opset_version=17,
            dynamo=False,
        )
    halve_weights(path)
    results = results if isinstance(results, tuple) else (results,)
    named = dict(zip([*inputs, *outputs], [*arguments, *results], strict=True))
    reference = path.parent / "reference.safetensors"
    earlier = load_file(reference) if reference.exists() else {}
    latest = {f"{path.stem}.{name}": tensor.contiguous().clone() for name, tensor in named.items()}
    save_file({name: tensor.clone() for name, tensor in earlier.items()} | latest, reference)


def halve_weights(path: Path) -> None:
    """Stores weights as float16 where that loses nothing; the runtime widens them on loading."""
    model = onnx.load(path)
    for tensor in model.graph.initializer:
        values = numpy_helper.to_array(tensor)
        if values.dtype != np.float32 or values.size < 256:
            continue
        half = values.astype(np.float16)
        if np.array_equal(half, values):
            name = tensor.name
            tensor.CopyFrom(numpy_helper.from_array(half, f"{name}.half"))
            cast = helper.make_node("Cast", [tensor.name], [name], to=onnx.TensorProto.FLOAT)
            model.graph.node.insert(0, cast)
    for node in model.graph.node:
        node.doc_string = ""
    onnx.save(model, path)
