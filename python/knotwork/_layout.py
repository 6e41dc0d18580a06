"""Where the points lie: whether on tracks, and which places are near enough to be mapped."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ._arrays import Reals

# A fit that leaves the range of its data by more than this share of it is taken to be swinging.
_MOST_OVERSHOOT = 0.25

_MOST_RASTER_LINES = 400
_HULL_TOLERANCE = 1e-4


def _hull(points: Reals) -> Reals:
    """Quickhull, anticlockwise, on points as complex numbers."""
    def between(a: complex, b: complex, candidates: Reals) -> list[complex]:
        beyond = ((b - a) * np.conj(candidates - a)).imag
        if beyond.max(initial=0) <= _HULL_TOLERANCE * abs(b - a):
            return [a]
        corner, outer = candidates[np.argmax(beyond)], candidates[beyond > 0]
        return between(a, corner, outer) + between(corner, b, outer)

    left, right = points.min(), points.max()
    return np.array(between(left, right, points) + between(right, left, points))


def _distances(is_marked: Any) -> Any:
    """From each square of a raster to the nearest marked one, by one axis and then the other."""
    steps = np.arange(len(is_marked), dtype=np.float32)[:, None]
    before = np.maximum.accumulate(np.where(is_marked, steps, -np.inf), axis=0)
    after = np.minimum.accumulate(np.where(is_marked, steps, np.inf)[::-1], axis=0)[::-1]
    squares = np.minimum(steps - before, after - steps).T.copy()**2
    return np.sqrt([np.min(squares + (steps - k)**2, axis=0) for k in steps]).T


def swings(values: Reals, data: Reals) -> bool:
    """Whether some values of a fit go far beyond the range of its data."""
    lower, upper = float(data.min()), float(data.max())
    excess = max(np.max(values, initial=upper) - upper, lower - np.min(values, initial=lower))
    share = float(excess) / max(upper - lower, 1e-9 * abs(upper), 1e-300)
    return not share <= _MOST_OVERSHOOT  # so a NaN counts


class Layout:
    """Lengths are in units of the longer side. Axes that differ tenfold are taken to have unlike
    units, and each is scaled to 1."""

    def __init__(self, x: Reals, y: Reals):
        self.origin, spans = (float(x.min()), float(y.min())), (float(np.ptp(x)), float(np.ptp(y)))
        self.has_like_units = max(spans) <= 10 * min(spans)
        self.units = (max(spans), max(spans)) if self.has_like_units else spans
        self._points = self.scaled(x, y)
        self._hull = _hull(self._points)
        self.area = float(np.sum((np.conj(self._hull) * np.roll(self._hull, -1)).imag)) / 2
        self._spacing = math.sqrt(max(self.area, 0) / len(x))  # if the points were spread evenly

    def scaled(self, x: Reals, y: Reals) -> Any:
        return (x - self.origin[0]) / self.units[0] + 1j * ((y - self.origin[1]) / self.units[1])

    def _squares(self, side: float) -> Any:
        """For each point, a number for the square that holds it."""
        return (np.floor(self._points.real / side) * math.ceil(1 / side + 1) +
                np.floor(self._points.imag / side))

    def runs(self) -> Any:
        """If the points lie on tracks, a number for each one's run. Otherwise None.

        Halving a mesh doubles the squares that lines meet, but quadruples those that cover an area.
        A run is a track's passage through a square about as wide as the gaps between tracks.
        """
        side = first_side = 1.5 * self._spacing
        count = len(np.unique(self._squares(side)))
        while (coarser := len(np.unique(self._squares(2 * side)))) >= 15 and count < 2.7 * coarser:
            side, count = 2 * side, coarser
        if side == first_side:
            return None
        return np.unique(self._squares(side), return_inverse=True)[1]

    def _is_within_hull(self, places: Reals, margin: float) -> Any:
        is_within = np.ones(places.shape, bool)
        for a, b in zip(self._hull, np.roll(self._hull, -1)):
            is_within &= ((b - a) * np.conj(places - a)).imag <= margin * abs(b - a)
        return is_within

    def near(self, u: Reals, v: Reals, reach: float | None = None, margin: float = 0.03) -> Any:
        """Which nodes of a grid lie within the points' hull, and within `reach` of one of them.

        By default, they are those that a disc rolling round the points cannot reach, and a margin.
        That bridges the gaps between tracks, but does not spread outwards from a lone point.
        """
        scale = min(_MOST_RASTER_LINES, 4 * math.isqrt(len(self._points)) + 20)
        border = scale // 4 + 2
        steps = (np.arange(scale + 1 + 2 * border) - border) / scale

        def on_raster(places: Reals) -> tuple[Any, ...]:
            return tuple(np.rint(part * scale).astype(int) + border
                         for part in (places.real, places.imag))

        is_taken = np.zeros((len(steps), len(steps)), bool)
        is_taken[on_raster(self._points)] = True
        distances = _distances(is_taken) / scale
        margin = min(self._spacing, margin) + 2 * _HULL_TOLERANCE
        if reach is not None:
            is_near = distances <= reach / self.units[0]
        elif self._spacing > 0.12:  # so few points have no outline but their hull
            is_near = distances <= 2 * self._spacing
        else:
            inner = distances[self._is_within_hull(steps[:, None] + 1j * steps, 1 / scale)]
            radius = min(max(12 * float(np.quantile(inner, 0.25)), 4 / scale), 0.25)
            is_near = _distances(distances > radius) / scale > radius - max(margin, 1.5 / scale)
        nodes = self.scaled(u[:, None], v)
        return is_near[on_raster(nodes)] & self._is_within_hull(nodes, margin)


def near_on_line(x: Reals, nodes: Reals, reach: float | None) -> Any:
    """For a curve, the default reach spans a fifth of the range, or ten of the usual steps."""
    at = np.unique(x)
    after = np.clip(np.searchsorted(at, nodes), 1, len(at) - 1)
    reach = reach or max(float(np.ptp(at)) / 10, 5 * float(np.median(np.diff(at))))
    return np.minimum(nodes - at[after - 1], at[after] - nodes) <= reach
