"""Judges a method by the points that it was not shown."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from .._arrays import Reals
from .._library import quietly
from .methods import Method
from .table import Table


class Errors(NamedTuple):
    rms: float
    largest: float


def folds(axes: list[Reals], runs: Any) -> list[Any]:
    """Masks of the points to hold out: a tenth each, until 1,000 points or runs have been used.
    Points at one place go together."""
    groups = np.unique(axes[0] + 1j * axes[-1], return_inverse=True)[1] if runs is None else runs
    count = int(groups.max()) + 1
    tenth = np.random.default_rng(0).permutation(count)[groups] % 10
    return [tenth == k for k in range(min(10, count, -(-10_000 // count)))]


def held_out_errors(method: Method, table: Table, masks: list[Any]) -> Errors:
    """Weighted, with the weights scaled to a mean square of 1."""
    w, misses = table.weights, []
    for is_out in masks:
        with quietly():
            fitted = method([column[~is_out] for column in table.columns],
                            None if w is None else w[~is_out])
            *axes, values = (column[is_out] for column in table.columns)
            miss = fitted.function(*axes, outside="edge") - values
        # What lies beyond the rest would test extrapolation, which the command never does.
        is_inner = np.all([(at >= column[~is_out].min()) & (at <= column[~is_out].max())
                           for at, column in zip(axes, table.columns)], axis=0)
        misses.append((miss if w is None else miss * w[is_out] / np.sqrt(np.mean(w**2)))[is_inner])
    sizes = np.abs(np.concatenate(misses))
    if sizes.size == 0:
        raise ValueError("no point could be held out")
    return Errors(float(np.sqrt(np.mean(sizes**2))), float(sizes.max()))
