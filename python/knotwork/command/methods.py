"""The methods that the command may try, each with the NAG calls that repeat it."""

from __future__ import annotations

import functools
import math
from typing import Any, Callable, NamedTuple

import numpy as np

from .. import curves, scattered, splines
from .._arrays import Reals
from .._layout import Layout
from .._library import quietly

# With more points than these, a search for knots would take minutes.
MOST_FOR_KNOT_SEARCH = {2: 100_000, 3: 20_000}
MOST_FOR_SHEPARD = 200_000


class Fitted(NamedTuple):
    function: Callable[..., Any]  # of one or two arrays. It takes `outside`
    calls: str


Method = Callable[[list[Reals], Any], Fitted]  # of the columns, and the weights or None


def _distinct(columns: list[Reals]) -> tuple[list[Reals], str]:
    """For interpolants. Points at one place give way to their mean."""
    *axes, values = columns
    places, group = np.unique(axes[0] + 1j * axes[-1], return_inverse=True)
    if len(places) == len(values):
        return columns, ""
    means = np.bincount(group, values) / np.bincount(group)
    return [*[places.real, places.imag][:len(axes)], means], ", with the mean of repeated points"


def _even_knots(fit: Callable[[int], Any], points: int, axes: int, most: int) -> tuple[Any, int]:
    """The number of them that generalised cross-validation prefers."""
    tried: list[tuple[float, int, Any]] = []
    count = 0
    while count <= most and (not tried or count < 3 * min(tried)[1] + 10):
        try:
            with quietly():
                spline = fit(count)
        except ValueError:  # a gap has swallowed an interval
            if not tried:
                raise
            break
        tried.append((spline.fp / (points - (count + 4)**axes)**2, count, spline))
        count = count * 3 // 2 + 2
    return min(tried)[2], min(tried)[1]


def _spline_curve(columns: list[Reals], w: Any) -> Fitted:
    x, y = columns
    if len(x) > MOST_FOR_KNOT_SEARCH[2]:
        order = np.argsort(x)
        x, y, w = x[order], y[order], None if w is None else w[order]
        curve, count = _even_knots(lambda n: curves.fit_curve(x, y, n, w=w), len(x), 1, 20_000)
        return Fitted(curve, f"e02baf on the sorted points, with {count} evenly spaced interior "
                      "knots; then e02bbf")
    curve = curves.smooth_curve(x, y, w=w)
    if len(np.unique(x)) < len(x):  # e02bef would refuse these points as they stand
        return Fitted(curve, "e02bef with START = 'C' on the weighted mean at each x, weighted by "
                      f"the root of the sum of w**2 there, and S = {curve.s!r} less the scatter "
                      "about those means; then e02bbf")
    return Fitted(curve, f"e02bef on the sorted points, with START = 'C', S = {curve.s!r} and NEST "
                  f"= {len(x) + 4}; then e02bbf")


def _interpolant(build: Any, calls: str, columns: list[Reals], _w: Any) -> Fitted:
    distinct, note = _distinct(columns)
    return Fitted(build(*distinct), calls.format(note))


def _spline_surface(columns: list[Reals], w: Any) -> Fitted:
    x, y, z = columns
    if len(x) > MOST_FOR_KNOT_SEARCH[3]:
        surface, count = _even_knots(lambda n: splines.fit_surface(x, y, z, n, n, w=w), len(x), 2,
                                     min(120, math.isqrt(len(x)) // 3))
        return Fitted(surface, f"e02zaf and e02daf, with {count} evenly spaced interior knots each "
                      "way and EPS = 2**-53; then e02dff")
    surface = splines.smooth_surface(x, y, z, w=w)
    return Fitted(surface, f"e02ddf with START = 'C', S = {surface.s!r} and NXEST = NYEST = "
                  f"{splines.most_coefficients(len(x)) + 4}; then e02dff")


def _two_stage(data: str, columns: list[Reals], _w: Any) -> Fitted:
    x, y, z = columns
    surface = scattered.two_stage_surface(x, y, z, data=data)
    return Fitted(surface, f"e02jdf with {surface.settings}; then e02jff")


def _isotropic(name: str, layout: Layout, columns: list[Reals], _w: Any) -> Fitted:
    """Triangles and Shepard's weights depend on distances, and so on the units."""
    (x, y, z), note = _distinct(columns)
    scale = 1.0 if layout.has_like_units else layout.units[0] / layout.units[1]
    note += "" if layout.has_like_units else f", with y multiplied by {scale!r}"
    if name == "triangles":
        triangles = scattered.interpolate_triangles(x, scale * y, z)
        return Fitted(lambda u, v, outside: triangles(u, scale * v, outside=outside),
                      f"e01eaf{note}; then e01ebf")
    shepard = scattered.interpolate_shepard(np.column_stack([x, scale * y]), z)
    return Fitted(lambda u, v, outside: shepard(u, scale * v),
                  f"e01zmf with D = 2 and NW = NQ = 0{note}; then e01znf")


def for_curves() -> dict[str, Method]:
    return {
        "spline": _spline_curve,
        "monotone": functools.partial(_interpolant, curves.interpolate_monotone,
                                      "e01bef on the sorted points{}; then e01bff"),
        "interpolant": functools.partial(_interpolant, curves.interpolate_curve,
                                         "e01baf on the sorted points{}; then e02bbf")}


def for_surfaces(layout: Layout) -> dict[str, Method]:
    methods: dict[str, Method] = {"spline": _spline_surface}
    for data in scattered.RECIPES:
        methods[f"two-stage-{data}"] = functools.partial(_two_stage, data)
    for name in ("triangles", "shepard"):
        methods[name] = functools.partial(_isotropic, name, layout)
    return methods


def suited(names: list[str], points: int, on_tracks: bool) -> list[str]:
    unsuited = {"two-stage-dense": points < 5000, "two-stage-tracks": not on_tracks,
                "two-stage-smooth": on_tracks, "shepard": on_tracks or points > MOST_FOR_SHEPARD}
    return [name for name in names if not unsuited.get(name)]
