"""Pictures of fits. Only this needs Matplotlib."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._arrays import Reals

MOST_POINTS = 20_000  # more would only hide the fit


def axes(ax: Any) -> Any:
    if ax is not None:
        return ax
    try:
        from matplotlib import pyplot
    except ImportError as error:
        raise ImportError("Plotting needs Matplotlib, which is not installed") from error
    return pyplot.subplots(constrained_layout=True)[1]


def literal(text: str) -> str:
    """Matplotlib would read what lies between dollar signs as mathematics."""
    return text.replace("$", r"\$")


def some(count: int) -> Any:
    """The places of the points to show."""
    if count <= MOST_POINTS:
        return slice(None)
    return np.random.default_rng(0).choice(count, MOST_POINTS, replace=False)


def dot_area(count: int) -> float:
    return float(np.clip(8000 / min(count, MOST_POINTS), 0.5, 20))


def show_grid(ax: Any, u: Reals, v: Reals, values: Reals, label: str) -> None:
    mesh = ax.pcolormesh(u, v, values.T, shading="nearest", rasterized=True)
    ax.figure.colorbar(mesh, ax=ax, label=literal(label))
    if 0.1 <= np.ptp(u) / np.ptp(v) <= 10:
        ax.set_aspect("equal")
