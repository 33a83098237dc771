"""Runs an encoder's matrices in 8-bit integers, for processors without bfloat16."""

from collections.abc import Callable

import torch
from torch import Tensor, nn

_FLOAT_DIMENSIONS = 24


def _largest(rows: Tensor) -> Tensor:
    return rows.abs().amax(-1, keepdim=True).clamp_(min=1e-8)


class _IntegerLinear(nn.Module):
    """A linear layer that copes with the few very large values in an encoder's states.

    The largest input dimensions stay floats, as in LLM.int8(), and half of the others' range is
    moved into the weights, as in SmoothQuant. Each row of input is then scaled by itself, since
    PyTorch would take one scale for the whole batch.
    """

    def __init__(self, linear: nn.Linear, input_sizes: Tensor) -> None:
        super().__init__()
        weight = linear.weight.detach()
        self._large = input_sizes.topk(min(_FLOAT_DIMENSIONS, len(input_sizes) // 2)).indices
        self._of_large = weight[:, self._large]
        smoothing = (input_sizes.clamp(min=1e-4) / _largest(weight.T)[:, 0]).sqrt()
        weight = (weight * smoothing).index_fill_(1, self._large, 0)
        steps = _largest(weight)[:, 0] / 127
        zeros = torch.zeros(len(steps), dtype=torch.long)
        integers = torch.quantize_per_channel(weight, steps, zeros, 0, torch.qint8)
        self._factors = (1 / smoothing).index_fill_(0, self._large, 0)
        self._bias = linear.bias.detach()
        self._packed = torch.ops.quantized.linear_prepack(integers, None)

    def forward(self, inputs: Tensor) -> Tensor:
        rows = inputs * self._factors
        scales = _largest(rows)
        products = torch.ops.quantized.linear_dynamic(rows.div_(scales), self._packed, True)
        exact = nn.functional.linear(inputs[..., self._large], self._of_large, self._bias)
        return exact.addcmul_(products, scales)


def quantise(encoder: nn.Module, run_sample: Callable[[], object]) -> None:
    """Replaces the encoder's linear layers, after measuring their inputs during a sample run.

    Those that narrow a feed-forward block stay floats. In integers they change 1.5% of the arcs,
    and all the others together change 0.2%.
    """
    layers = [
        (name, layer)
        for name, layer in encoder.named_modules()
        if isinstance(layer, nn.Linear) and layer.in_features <= layer.out_features
    ]
    squares: dict[nn.Module, list[Tensor]] = {layer: [] for _, layer in layers}

    def measure(layer: nn.Module, inputs: tuple[Tensor]) -> None:
        rows = inputs[0].flatten(0, -2)
        squares[layer].append((rows / _largest(rows)).square().mean(0))

    for _, layer in layers:
        layer.register_forward_pre_hook(measure)
    run_sample()
    for name, layer in layers:
        sizes = torch.stack(squares[layer]).mean(0).sqrt()
        encoder.set_submodule(name, _IntegerLinear(layer, sizes))
