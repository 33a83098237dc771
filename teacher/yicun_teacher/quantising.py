"""Runs an encoder's matrices in 8-bit integers, for processors without bfloat16."""

from collections.abc import Callable

import torch
from torch import Tensor, nn


class _IntegerLinear(nn.Module):
    """Moves the range of a few large input dimensions into the weights, as SmoothQuant does."""

    def __init__(self, linear: nn.Linear, largest_inputs: Tensor) -> None:
        super().__init__()
        weight = linear.weight.detach()
        smoothing = (largest_inputs / weight.abs().amax(0)).clamp(1e-3, 1e3) ** 0.6
        weight = weight * smoothing
        steps = weight.abs().amax(1).clamp(min=1e-8) / 127
        zeros = torch.zeros(len(steps), dtype=torch.long)
        integers = torch.quantize_per_channel(weight, steps, zeros, 0, torch.qint8)
        self._factors = 1 / smoothing
        self._packed = torch.ops.quantized.linear_prepack(integers, linear.bias.detach())

    def forward(self, inputs: Tensor) -> Tensor:
        outputs: Tensor = torch.ops.quantized.linear_dynamic(
            inputs * self._factors, self._packed, True
        )
        return outputs


def quantise(encoder: nn.Module, run_sample: Callable[[], object]) -> None:
    """Replaces the encoder's linear layers, after measuring their inputs during a sample run."""
    largest: dict[nn.Module, Tensor] = {}

    def measure(layer: nn.Module, inputs: tuple[Tensor]) -> None:
        seen = inputs[0].abs().flatten(0, -2).amax(0)
        largest[layer] = torch.maximum(largest.get(layer, seen), seen)

    layers = [(n, layer) for n, layer in encoder.named_modules() if isinstance(layer, nn.Linear)]
    for _, layer in layers:
        layer.register_forward_pre_hook(measure)
    run_sample()
    for name, layer in layers:
        encoder.set_submodule(name, _IntegerLinear(layer, largest[layer].clone()))
