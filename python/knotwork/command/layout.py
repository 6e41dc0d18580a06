"""Where the points lie: whether on tracks, and which places are near enough to be mapped."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .._arrays import Reals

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

    def near(self, u: Reals, v: Reals, reach: float | None) -> Any:
        """Which nodes of a grid lie within the points' hull, and within `reach` of one of them."""
        last = min(_MOST_RASTER_LINES, 4 * math.isqrt(len(self._points)) + 20)

        def on_raster(places: Reals) -> tuple[Any, ...]:
            return tuple(np.clip(np.rint(part * last), 0, last).astype(int)
                         for part in (places.real, places.imag))

        # The squared distance is found along one axis, and then along the other.
        distances, steps = np.full((last + 1, last + 1), np.inf), np.arange(last + 1.0)
        distances[on_raster(self._points)] = 0
        for _ in range(2):
            distances = np.array([np.min(distances + (steps[:, None] - k)**2, axis=0)
                                  for k in steps]).T
        distances = np.sqrt(distances) / last
        if reach is not None:
            reach /= self.units[0]
        else:  # this spans the gaps between tracks, or between random points, but not a bay
            inner = distances[self._is_within_hull((steps[:, None] + 1j * steps) / last, 1 / last)]
            quartile = float(np.quantile(inner, 0.25))
            reach = max(min(10 * quartile, 0.12), 2 * self._spacing, 2 / last)
        nodes = self.scaled(u[:, None], v)
        margin = min(self._spacing, 0.03) + 2 * _HULL_TOLERANCE
        return (distances[on_raster(nodes)] <= reach) & self._is_within_hull(nodes, margin)


def near_on_line(x: Reals, nodes: Reals, reach: float | None) -> Any:
    """For a curve, the default reach spans a fifth of the range, or ten of the usual steps."""
    at = np.unique(x)
    after = np.clip(np.searchsorted(at, nodes), 1, len(at) - 1)
    reach = reach or max(float(np.ptp(at)) / 10, 5 * float(np.median(np.diff(at))))
    return np.minimum(nodes - at[after - 1], at[after] - nodes) <= reach
