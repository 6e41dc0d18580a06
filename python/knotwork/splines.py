"""Bicubic splines, for scattered points and for grids."""

from __future__ import annotations

import ctypes
import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import nag
from ._arrays import Points, Reals, address, finite, reals, require
from ._choosing import Trial, choose_s, magnitude, sample, target
from ._layout import Layout, swings
from ._library import NagError, entry_point, report, warn
from .curves import interior_knots
from .surface import Surface

# Along an axis, for scattered points. The time of a search grows as the fifth power of this.
MOST_COEFFICIENTS = 200
MOST_COEFFICIENTS_TO_TRY = 60


class SplineSurface(Surface):
    """A bicubic spline. `fp` is its weighted sum of squared residuals, and `s` the one sought."""
    _fields = ("x_knots", "y_knots", "coefficients", "fp", "s")
    _highest_derivative = 2

    def __init__(self, x_knots: ArrayLike, y_knots: ArrayLike, coefficients: ArrayLike,
                 fp: float = 0.0, s: float | None = None):
        tx, ty = reals("x_knots", x_knots, 1).copy(), reals("y_knots", y_knots, 1).copy()
        c, shape = reals("coefficients", coefficients).ravel(), (len(tx) - 4, len(ty) - 4)
        if min(shape) < 4 or len(c) < math.prod(shape):
            raise ValueError("each axis needs n >= 8 knots, and n - 4 coefficients along it")
        self.x_knots, self.y_knots, self.coefficients = tx, ty, c[:math.prod(shape)].reshape(shape)
        self.fp, self.s = fp, s
        self.domain = (float(tx[3]), float(tx[-4])), (float(ty[3]), float(ty[-4]))
        self._counts = [ctypes.byref(ctypes.c_int(len(knots))) for knots in (tx, ty)]
        self._arrays = [address(array) for array in (tx, ty, self.coefficients)]

    @property
    def tck(self) -> tuple[Reals, Reals, Reals, int, int]:
        """As SciPy's bisplev takes it."""
        return self.x_knots, self.y_knots, self.coefficients.ravel(), 3, 3

    def _values(self, x: Reals, y: Reals, dx: int, dy: int) -> Reals | None:
        if dx or dy:
            return self._derivative(dx, dy)._values(x, y, 0, 0)
        values, ifail = np.empty(len(x)), ctypes.c_int(1)
        entry_point("e02def")(ctypes.byref(ctypes.c_int(len(x))), *self._counts, address(x),
                              address(y), *self._arrays, address(values), None, None,
                              ctypes.byref(ifail))
        if ifail.value != 0:
            report(1)
            return None
        return values

    def _grid(self, x: Reals, y: Reals, dx: int, dy: int) -> Reals:
        (u, rows), (v, columns) = (np.unique(lines, return_inverse=True) for lines in (x, y))
        values = nag.e02dhf(x=u, y=v, lamda=self.x_knots, mu=self.y_knots, c=self.coefficients,
                            nux=dx, nuy=dy).z.reshape(len(u), len(v))
        is_in_order = np.array_equal(u, x) and np.array_equal(v, y)
        return np.asarray(values if is_in_order else values[np.ix_(rows, columns)])

    def _derivative(self, dx: int, dy: int) -> SplineSurface:
        """As a bicubic, since e02dhf takes only grids."""
        tx, ty, c = self.x_knots, self.y_knots, self.coefficients
        for _ in range(dx):
            tx, c = _differentiated(tx, c)
        for _ in range(dy):
            ty, transposed = _differentiated(ty, c.T)
            c = transposed.T
        return SplineSurface(tx, ty, c)


def _differentiated(t: Reals, c: Reals) -> tuple[Reals, Reals]:
    """The derivative of cubic splines along the first axis, as cubics with fourfold knots. The
    quadratic on each interval has Bernstein coefficients q, which are raised by a degree."""
    i = np.flatnonzero(t[3:-4] < t[4:-3]) + 3
    a, b = t[i, None], t[i + 1, None]
    d = [3 * (c[i - k] - c[i - k - 1]) / (t[i - k + 3] - t[i - k])[:, None] for k in (2, 1, 0)]
    before, after = t[i - 1, None], t[i + 2, None]
    q = [((b - a) * d[0] + (a - before) * d[1]) / (b - before), d[1],
         ((after - b) * d[1] + (b - a) * d[2]) / (after - a)]
    cubics = np.stack([q[0], (q[0] + 2 * q[1]) / 3, (2 * q[1] + q[2]) / 3, q[2]], axis=1)
    return np.repeat(np.append(t[i], t[-4]), 4), cubics.reshape(-1, c.shape[1])


def most_coefficients(points: int) -> int:
    return min(4 + math.isqrt(4 * points), MOST_COEFFICIENTS)


def _spline_of(done: Any, scale: float, s: float) -> SplineSurface:
    c = done.c[:(done.nx - 4) * (done.ny - 4)] * scale
    return SplineSurface(done.lamda[:done.nx], done.mu[:done.ny], c, done.fp * scale**2, s)


def _trial_of(done: Any, x: Reals, y: Reals) -> Trial:
    return Trial(done.fp, getattr(done, "rank", (done.nx - 4) * (done.ny - 4)),
                 done.nx + done.ny - 16, _spline_of(done, 1.0, 0.0)(x, y))


def _among(x: Reals, y: Reals) -> tuple[Reals, Reals]:
    """Places at and between the points."""
    u, v = (np.linspace(at.min(), at.max(), 70) for at in (x, y))
    i, j = np.nonzero(Layout(x, y).near(u, v, margin=0.15))
    return np.append(u[i], sample(x, 1000)), np.append(v[j], sample(y, 1000))


def smooth_surface(x: ArrayLike, y: ArrayLike, z: ArrayLike, *, w: ArrayLike | None = None,
                   s: float | None = None, sigma: float | None = None) -> SplineSurface:
    """A smooth bicubic spline for noisy, scattered points, on knots that are chosen for it.

    The sum of (w * residual)**2 is `s`, or the number of points times `sigma`**2. With neither, it
    is chosen by cross-validation. The spline is free wherever there are no points.
    """
    points = Points(x=x, y=y, z=z, w=w)
    u, v, values, weights = points.with_weights()
    count = len(points) if w is None else int(np.count_nonzero(weights))
    points.need(16, count)
    wanted, most = target(s, sigma, count), most_coefficients(count)
    if wanted == 0:
        raise ValueError("s = 0, but it must be positive. interpolate_triangles meets every point")

    def fit(s: float, most: int) -> Any:
        return nag.e02ddf(start="C", x=u, y=v, f=values, w=weights, s=s, nxest=most + 4,
                          nyest=most + 4, lwrk=2**31 - 1)

    if wanted is None or w is not None:
        points.check()
    if wanted is None:
        has_weight = weights > 0
        *axes, seen = (array[has_weight] for array in (u, v, values))
        for name, at in zip("xy", axes):
            if np.ptp(at) == 0:
                raise ValueError(f"{name} is the same at every point, but a surface needs a range")
        probes = _among(*axes)

        def trial(s: float, most: int) -> Trial:
            made = _trial_of(fit(s, most), *probes)
            return made._replace(swings=swings(made.values, seen))

        wanted = choose_s(trial, count, float(np.sum((weights * values)**2)), most,
                          MOST_COEFFICIENTS_TO_TRY, smallest=0.0)
    with points.explained():
        return _spline_of(fit(wanted, most), 1.0, wanted)


def fit_surface(x: ArrayLike, y: ArrayLike, z: ArrayLike, x_knots: ArrayLike, y_knots: ArrayLike, *,
                w: ArrayLike | None = None) -> SplineSurface:
    """The least-squares bicubic spline with these interior knots, or with that many even ones."""
    points = Points(x=x, y=y, z=z, w=w)
    points.need(2)
    u, v, values, weights = points.with_weights()

    def fit(tx: Reals, ty: Reals) -> Any:
        lists = nag.e02zaf(lamda=tx, mu=ty, x=u, y=v).point
        return nag.e02daf(x=u, y=v, f=values, w=weights, lamda=tx, mu=ty, point=lists, eps=2.0**-53)

    def checked_knots() -> list[Reals]:
        points.check()
        return [interior_knots("x_knots", x_knots, u.min(), u.max()),
                interior_knots("y_knots", y_knots, v.min(), v.max())]

    try:  # the library checks the data, so given knots need no pass over them here
        if 0 in (np.ndim(x_knots), np.ndim(y_knots)):
            done = fit(*checked_knots())
        else:
            done = fit(np.pad(reals("x_knots", x_knots, 1), 4),
                       np.pad(reals("y_knots", y_knots, 1), 4))
    except NagError:
        checked_knots()
        raise
    if done.rank < done.nc:
        warn(f"the points fix only {done.rank} of the {done.nc} coefficients, so the spline is "
             "arbitrary where there are none")
    return SplineSurface(done.lamda, done.mu, done.c, done.sigma)


class _Grid:
    """With its lines in ascending order."""

    def __init__(self, x: ArrayLike, y: ArrayLike, z: ArrayLike):
        self._given = self.values = reals("z", z, 2)
        self.lines = []
        for axis, (name, given) in enumerate((("x", x), ("y", y))):
            lines = finite(name, given, 1)
            if len(lines) != self.values.shape[axis] or len(lines) < 4:
                raise ValueError(f"z has shape {self.values.shape} and {name} {len(lines)} "
                                 "entries, but z[i, j] must be at (x[i], y[j]), on at least 4 "
                                 "lines each way")
            if not np.all(lines[1:] > lines[:-1]):
                ascending, order = np.unique(lines, return_index=True)
                require(name, lines, np.isin(np.arange(len(lines)), order),
                        "it repeats an earlier line")
                lines, self.values = ascending, self.values.take(order, axis)
            self.lines.append(lines)

    def check(self) -> None:
        require("z", self._given, np.isfinite(self._given),
                "it must be finite, and not masked. For a grid with gaps, use smooth_surface")

    def call(self, routine: Any, **more: Any) -> Any:
        try:
            return routine(x=self.lines[0], y=self.lines[1], **{"f": self.values, **more})
        except NagError:
            self.check()
            raise


def interpolate_grid(x: ArrayLike, y: ArrayLike, z: ArrayLike) -> SplineSurface:
    """The bicubic spline through exact values, where z[i, j] is at (x[i], y[j])."""
    done = _Grid(x, y, z).call(nag.e01daf)
    return SplineSurface(done.lamda, done.mu, done.c)


def smooth_grid(x: ArrayLike, y: ArrayLike, z: ArrayLike, *, s: float | None = None,
                sigma: float | None = None) -> SplineSurface:
    """As smooth_surface, and much quicker, for noisy values where z[i, j] is at (x[i], y[j])."""
    grid = _Grid(x, y, z)
    (mx, my), wanted = grid.values.shape, target(s, sigma, grid.values.size)
    scale = magnitude(grid.values) if wanted is None or 0 < wanted < 1e-12 else 1.0
    values = grid.values if scale == 1 else grid.values / scale

    def fit(s: float, most: int) -> Any:
        return grid.call(nag.e02dcf, start="C", f=values, s=s, nxest=min(most, mx) + 4,
                         nyest=min(most, my) + 4)

    if wanted is None:
        grid.check()
        u, v = sample(grid.lines[0], 100)[:, None], sample(grid.lines[1], 100)
        wanted = scale**2 * choose_s(lambda *limits: _trial_of(fit(*limits), u, v), mx * my,
                                     float(np.sum(values**2)), max(mx, my))
    return _spline_of(fit(wanted / scale**2, max(mx, my)), scale, wanted)
