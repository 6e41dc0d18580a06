"""Local methods for scattered points: the two-stage fit, triangles, and Shepard's method."""

from __future__ import annotations

import ctypes
import math
from typing import Any, Callable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from . import nag
from ._arrays import Points, Reals, address, finite, reals, whole_number
from ._library import NagError, entry_point, heard, report
from ._stored import Stored
from .surface import Box, Surface, box_of

# For each kind of data: the points in a cell, LSMINP, LSMAXP, the threshold, and whether to
# average. They are the rows of doc/two-stage.md.
RECIPES = {"smooth": (10, 20, 100, 0.03125, "No"), "noisy": (10, 20, 100, 1, "Yes"),
           "dense": (100, 100, 1000, 1, "Yes"), "tracks": (0.3, 3, 100, 1, "Yes")}


def _covers(domain: Box, x: Reals, y: Reals) -> bool:
    return all(low <= at.min() and at.max() <= high for at, (low, high) in zip((x, y), domain))


class TwoStageSurface(Surface):
    """The arrays that e02jdf stores. `settings` says how it was called."""
    _fields = ("coefs", "iopts", "opts", "settings")

    def __init__(self, coefs: Reals, iopts: Reals, opts: Reals, settings: str):
        self.coefs, self.iopts, self.opts, self.settings = coefs, iopts, opts, settings
        self.domain = (float(coefs[4]), float(coefs[5])), (float(coefs[6]), float(coefs[7]))

    def _values(self, x: Reals, y: Reals, dx: int, dy: int) -> Reals | None:
        done = nag.e02jef(xevalv=x, yevalv=y, coefs=self.coefs, iopts=self.iopts, opts=self.opts,
                          ifail=1)
        return None if done.ifail != 0 else np.asarray(done.fevalv)

    def _grid(self, x: Reals, y: Reals, dx: int, dy: int) -> Reals:
        done = nag.e02jff(xevalm=x, yevalm=y, coefs=self.coefs, iopts=self.iopts, opts=self.opts)
        return np.asarray(done.fevalm.reshape(len(y), len(x)).T)


def two_stage_surface(x: ArrayLike, y: ArrayLike, z: ArrayLike, *, data: str = "noisy",
                      cells: tuple[int, int] | None = None,
                      options: Mapping[str, Any] | None = None) -> TwoStageSurface:
    """A local fit in linear time, for very many points or for points with gaps.

    `data` chooses the settings: "smooth", "noisy", "dense" for hundreds of noisy points on each
    hill, or "tracks" for values near tracks. `cells` and NAG's `options` override them.
    """
    if data not in RECIPES:
        raise ValueError(f"data = {data!r}, but it must be one of {', '.join(RECIPES)}")
    points = Points(x=x, y=y, z=z)
    points.need(3)
    u, v, values = points.arrays
    per_cell, least, most, threshold, averaged = RECIPES[data]
    if cells is None:
        # A sample gives the shape. Axes that differ tenfold are taken to have unlike units.
        width, height = (float(np.ptp(at[::1 + len(at) // 5000])) for at in (u, v))
        shape = width / height if 0 < height / 10 <= width <= 10 * height < math.inf else 1.0
        cells = (math.ceil(math.sqrt(len(u) / per_cell * shape)),
                 math.ceil(math.sqrt(len(u) / per_cell / shape)))
    if np.shape(cells) != (2,):
        raise ValueError(f"cells = {cells!r}, but it must be a pair of integers")
    nx, ny = (whole_number("cells", count, 1) for count in cells)
    least, most = min(least, len(u)), min(most, len(u))
    chosen = {"Polynomial Starting Degree": 3, "Minimum Singular Value LPA": threshold,
              "Averaged Spline": averaged, **(options or {})}
    commands = [f"{name} = {value}" for name, value in chosen.items()]
    state = nag.e02zkf(optstr="Initialize = e02jdf")
    for command in commands:
        nag.e02zkf(optstr=command, iopts=state.iopts, opts=state.opts)
    room = None if options else 5 * (nx + 2) * (ny + 2) + 16
    with points.explained():
        done = nag.e02jdf(x=u, y=v, f=values, lsminp=least, lsmaxp=most, nxcels=nx, nycels=ny,
                          lcoefs=room, iopts=state.iopts, opts=state.opts)
    return TwoStageSurface(done.coefs, done.iopts, done.opts,
                           f"lsminp = {least}, lsmaxp = {most}, nxcels = {nx}, nycels = {ny}, "
                           f"after e02zkf with {', '.join(map(repr, commands))}")


def _through(get_nodes: Callable[[], Reals], name: str, entry: Callable[[int], int],
             build: Callable[[], Any]) -> Any:
    """Builds an interpolant, and says which nodes coincide if that is why it cannot."""
    try:
        return build()
    except NagError:
        nodes = get_nodes()
        order = np.lexsort(nodes.T)
        for k in np.flatnonzero(np.all(nodes[order[1:]] == nodes[order[:-1]], axis=1))[:1]:
            raise ValueError(f"{name} give the same point at [{entry(order[k])}] and "
                             f"[{entry(order[k + 1])}], but an interpolant needs them to differ"
                             ) from None
        raise


class Triangles(Surface):
    """A surface on the Delaunay triangles of its nodes, flat on each unless it has `gradients`.

    Within its rectangle but beyond the hull of the nodes, it extrapolates with a warning.
    """
    _fields = ("x", "y", "z", "triang", "gradients")

    def __init__(self, x: Reals, y: Reals, z: Reals, triang: Reals, gradients: Reals | None):
        self.x, self.y, self.z, self.triang, self.gradients = x, y, z, triang, gradients
        self.domain = box_of(x, y)

    def _values(self, x: Reals, y: Reals, dx: int, dy: int) -> Reals | None:
        if not _covers(self.domain, x, y):
            return None
        if self.gradients is None:
            return np.asarray(nag.e01ebf(x=self.x, y=self.y, f=self.z, triang=self.triang, px=x,
                                         py=y).pf)
        mesh = [ctypes.byref(ctypes.c_int(len(self.x))),
                *map(address, (self.x, self.y, self.z, self.triang, self.gradients))]
        (px, py, value), ifail = (ctypes.c_double() for _ in range(3)), ctypes.c_int()
        words = [*mesh, ctypes.byref(px), ctypes.byref(py), ctypes.byref(value),
                 ctypes.byref(ifail)]
        routine, values = entry_point("e01sbf"), np.empty(len(x))
        for i, (px.value, py.value) in enumerate(zip(x.tolist(), y.tolist())):  # it takes one point
            ifail.value = 1
            routine(*words)
            values[i] = value.value
            del heard.records[1:]
        report()
        return values


def interpolate_triangles(x: ArrayLike, y: ArrayLike, z: ArrayLike, *,
                          smooth: bool = False) -> Triangles:
    """A surface through exact, scattered points: flat on each triangle, or with continuous slopes.

    Scale x and y first if their units are unlike.
    """
    points = Points(x=x, y=y, z=z)
    points.check()
    points.need(3)
    u, v, values = (array.copy() for array in points.arrays)
    done = _through(lambda: np.column_stack([u, v]), "x and y", points.entry,
                    lambda: nag.e01saf(x=u, y=v, f=values) if smooth else nag.e01eaf(x=u, y=v))
    return Triangles(u, v, values, done.triang, done.grads if smooth else None)


class Shepard(Stored):
    """A blend of local quadratics through `values` at `nodes`, in any dimension."""
    _fields = ("nodes", "values", "iq", "rq")

    def __init__(self, nodes: Reals, values: Reals, iq: Reals, rq: Reals):
        self.nodes, self.values, self.iq, self.rq = nodes, values, iq, rq

    def _evaluate(self, coordinates: tuple[ArrayLike, ...]) -> tuple[Reals, Reals]:
        dimension = self.nodes.shape[1]
        if len(coordinates) != dimension:
            raise ValueError(f"it takes {dimension} coordinates, but was given {len(coordinates)}")
        at = np.stack(np.broadcast_arrays(*(finite(f"coordinates[{k}]", given)
                                            for k, given in enumerate(coordinates))), axis=-1)
        if at.size == 0:
            return at[..., 0], at
        done = nag.e01znf(x=self.nodes, f=self.values, iq=self.iq, rq=self.rq, xe=at)
        return done.q.reshape(at.shape[:-1])[()], done.qx.reshape(at.shape)

    def __call__(self, *coordinates: ArrayLike) -> Any:
        """The values at points whose coordinates are broadcast together."""
        return self._evaluate(coordinates)[0]

    def gradient(self, *coordinates: ArrayLike) -> Reals:
        """The same for the first derivatives, which run along a last axis."""
        return self._evaluate(coordinates)[1]


def interpolate_shepard(nodes: ArrayLike, values: ArrayLike) -> Shepard:
    """A smooth function through exact values. `nodes` has a row of coordinates for each."""
    places = reals("nodes", nodes, 2)
    is_masked = np.ma.getmaskarray(np.ma.asanyarray(nodes)).any(axis=1)  # type: ignore
    points = Points(**{f"nodes[:, {k}]": np.ma.array(column, mask=is_masked)  # type: ignore
                       for k, column in enumerate(places.T)}, values=values)
    points.check()
    *columns, f = points.arrays
    if len(columns) < 2:
        raise ValueError(f"nodes has shape {places.shape}, but it needs two or more columns")
    points.need((len(columns) + 1) * (len(columns) + 2) // 2 + 2)
    kept, f = np.column_stack(columns), f.copy()
    done = _through(lambda: kept, "nodes", points.entry,
                    lambda: nag.e01zmf(x=kept, f=f, nw=0, nq=0))
    return Shepard(kept, f, done.iq, done.rq)
