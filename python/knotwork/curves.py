"""Functions of one variable."""

from __future__ import annotations

import contextlib
import ctypes
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _plotting, nag
from ._arrays import Points, Reals, address, finite, reals, require, whole_number, within
from ._choosing import Trial, choose_s, magnitude, sample, target
from ._library import NagError, entry_point, report
from ._stored import Stored
from .linear import solve_l1, solve_minimax


class _Function(Stored):
    _highest_derivative = 0
    domain: tuple[float, float]

    def _values(self, x: Reals, order: int) -> Reals | None:
        """At one or more points in a row. None unless all lie in the domain."""
        raise NotImplementedError

    def __call__(self, x: ArrayLike, *, dx: int = 0, outside: str = "raise") -> Any:
        """The values, or their derivatives of order `dx`, in the shape of x.

        A point beyond the domain raises ValueError, unless `outside` is "nan" or "edge".
        """
        at = reals("x", x)
        order = whole_number("dx", dx, 0, self._highest_derivative)
        values = self._values(at.ravel(), order) if outside == "raise" and at.size else None
        if values is None:
            moved, is_lost = within("x", at, *self.domain, outside)
            values = self._values(moved.ravel(), order) if at.size else at
            if values is None:
                raise ValueError("the values overflow")
            values[is_lost.ravel()] = np.nan
        return values.reshape(at.shape)[()]

    def plot(self, ax: Any = None) -> Any:
        """Draws it on Matplotlib's axes, or on new ones, and returns those."""
        ax, x = _plotting.axes(ax), np.linspace(*self.domain, 1000)
        ax.plot(x, self(x))
        return ax


class Curve(_Function):
    """A cubic spline. `fp` is its weighted sum of squared residuals, and `s` what was asked for."""
    _fields = ("knots", "coefficients", "fp", "s")
    _highest_derivative = 3

    def __init__(self, knots: ArrayLike, coefficients: ArrayLike, fp: float = 0.0,
                 s: float | None = None):
        self.knots = reals("knots", knots, 1).copy()
        self.coefficients = reals("coefficients", coefficients, 1)[:len(self.knots) - 4].copy()
        if len(self.knots) < 8 or len(self.coefficients) != len(self.knots) - 4:
            raise ValueError("knots must have n >= 8 entries, and coefficients n - 4")
        self.fp, self.s, self.domain = fp, s, (float(self.knots[3]), float(self.knots[-4]))
        self._spline = (ctypes.byref(ctypes.c_int(len(self.knots))), address(self.knots),
                        address(self.coefficients))

    @property
    def tck(self) -> tuple[Reals, Reals, int]:
        """As SciPy's splev and BSpline take it."""
        return self.knots, np.pad(self.coefficients, (0, 4)), 3

    def _values(self, x: Reals, order: int) -> Reals | None:
        values, places = np.empty((order + 1, len(x))), np.empty(len(x), np.int32)
        count, ifail = ctypes.byref(ctypes.c_int(len(x))), ctypes.c_int(1)
        unsorted = ctypes.byref(ctypes.c_int(10))
        entry_point("e02bff")(unsorted, *self._spline, ctypes.byref(ctypes.c_int(order)), unsorted,
                              address(x), address(places), count, address(values), count, unsorted,
                              unsorted, ctypes.byref(ifail))
        if ifail.value != 0:
            report(1)
            return None
        return np.asarray(values[order])

    def integral(self) -> float:
        """Over the whole domain."""
        return float(nag.e02bdf(lamda=self.knots, c=self.coefficients).dint)


class MonotoneCurve(_Function):
    """A piecewise cubic with values `y` and `slopes` at the points `x`."""
    _fields = ("x", "y", "slopes")
    _highest_derivative = 1

    def __init__(self, x: Reals, y: Reals, slopes: Reals):
        self.x, self.y, self.slopes, self.domain = x, y, slopes, (float(x[0]), float(x[-1]))

    def _values(self, x: Reals, order: int) -> Reals | None:
        done = nag.e01bgf(x=self.x, f=self.y, d=self.slopes, px=x, ifail=1)
        return None if done.ifail != 0 else np.asarray(done.pd if order else done.pf)


class Polynomial(_Function):
    """A Chebyshev series on `domain`, with `coefficients` as numpy.polynomial has them."""
    _fields = ("coefficients", "domain")
    _highest_derivative = 100

    def __init__(self, coefficients: Reals, domain: tuple[float, float]):
        self.coefficients, self.domain = coefficients, domain

    def _values(self, x: Reals, order: int) -> Reals | None:
        lower, upper = self.domain
        if not lower <= x.min() <= x.max() <= upper:
            return None
        series = np.concatenate([2 * self.coefficients[:1], self.coefficients[1:]])
        for _ in range(order):
            series = nag.e02ahf(np1=len(series), xmin=lower, xmax=upper, a=series, ia1=1, iadif1=1,
                                ladif=len(series)).adif
        return np.asarray(nag.e02cbf(mfirst=1, k=len(series) - 1, l=0, x=x, xmin=lower, xmax=upper,
                                     y=0.0, ymin=-1.0, ymax=1.0, a=2 * series).ff)


def _ascending(points: Points) -> tuple[Reals, Reals, Reals]:
    """Sorted by x, without the points of no weight."""
    points.check()
    x, y, w = points.with_weights()
    if not (np.all(x[1:] >= x[:-1]) and w.all()):
        order = np.flatnonzero(w)
        order = order[np.argsort(x[order], kind="stable")]
        x, y, w = x[order], y[order], w[order]
    return x, y, w


def _exact(x: ArrayLike, y: ArrayLike, least: int) -> tuple[Reals, Reals]:
    points = Points(x=x, y=y)
    at, values, _ = _ascending(points)
    points.need(least)
    for repeated in at[1:][at[1:] == at[:-1]][:1]:
        i, j = (points.entry(k) for k in np.flatnonzero(points.arrays[0] == repeated)[:2])
        raise ValueError(f"x[{i}] and x[{j}] are both {float(repeated)!r}, but a curve through "
                         "every point needs them to differ")
    return at, values


def interpolate_curve(x: ArrayLike, y: ArrayLike) -> Curve:
    """The cubic spline through exact, smooth points."""
    at, values = _exact(x, y, 4)
    done = nag.e01baf(x=at, y=values)
    return Curve(done.lamda, done.c)


def interpolate_monotone(x: ArrayLike, y: ArrayLike) -> MonotoneCurve:
    """A curve through exact points that never overshoots them."""
    at, values = _exact(x, y, 2)
    return MonotoneCurve(at.copy(), values.copy(), nag.e01bef(x=at, f=values).d)


def smooth_curve(x: ArrayLike, y: ArrayLike, *, w: ArrayLike | None = None, s: float | None = None,
                 sigma: float | None = None) -> Curve:
    """A smooth cubic spline for noisy points, on knots that are chosen for it.

    The sum of (w * residual)**2 is `s`, or the number of points times `sigma`**2. With neither, it
    is chosen by cross-validation. x may be in any order, and may repeat.
    """
    points = Points(x=x, y=y, w=w)
    at, values, weights = points.with_weights()
    wanted = target(s, sigma, len(at))
    if wanted is not None and wanted > 1e-12 and len(at) >= 4:
        with contextlib.suppress(NagError):  # sound, sorted points need no pass over them here
            done = nag.e02bef(start="C", x=at, y=values, w=weights, s=wanted, nest=len(at) + 4)
            return Curve(done.lamda[:done.n], done.c, done.fp, wanted)

    at, values, weights = _ascending(points)
    wanted, scatter = target(s, sigma, len(at)), 0.0
    if np.any(at[1:] == at[:-1]):  # such points act as one at their weighted mean
        at, group = np.unique(at, return_inverse=True)
        squares = np.bincount(group, weights**2)
        means = np.bincount(group, weights**2 * values) / squares
        scatter = float(np.sum((weights * (values - means[group])) ** 2))
        values, weights = means, np.sqrt(squares)
    points.need(4, len(at))
    if wanted is not None and wanted < scatter:
        raise ValueError(f"s = {wanted!r}, but the points with equal x alone give {scatter!r}")
    scale = magnitude(weights * values)

    def fit(s: float, most: int) -> Any:
        return nag.e02bef(start="C", x=at, y=values, w=weights / scale, s=s, nest=most + 4)

    def trial(s: float, most: int) -> Trial:
        done = fit(s, most)
        return Trial(done.fp, done.n - 4, done.n - 8,
                     Curve(done.lamda[:done.n], done.c)(sample(at)))

    if wanted is None:
        size = float(np.sum((weights / scale * values) ** 2))
        wanted = scatter + scale**2 * choose_s(trial, len(at), size, len(at))
    done = fit((wanted - scatter) / scale**2, len(at))
    return Curve(done.lamda[:done.n], done.c, scale**2 * done.fp + scatter, wanted)


def interior_knots(name: str, given: ArrayLike, lower: float, upper: float) -> Reals:
    """With room for the four at each end. An integer asks for that many, evenly spaced."""
    if np.ndim(given) == 0:
        return np.pad(np.linspace(lower, upper, whole_number(name, given, 0) + 2)[1:-1], 4)
    knots = finite(name, given, 1)
    require(name, knots, (lower < knots) & (knots < upper),
            f"it must lie strictly inside the data, from {float(lower)!r} to {float(upper)!r}")
    require(name, knots, np.diff(knots, prepend=lower) >= 0, "it must not be below the one before")
    return np.pad(knots, 4)


def fit_curve(x: ArrayLike, y: ArrayLike, knots: ArrayLike, *, w: ArrayLike | None = None) -> Curve:
    """The least-squares cubic spline with these interior knots, or with that many even ones."""
    points = Points(x=x, y=y, w=w)

    def fit(at: Reals, values: Reals, weights: Reals) -> Curve:
        points.need(4, len(at))
        done = nag.e02baf(x=at, y=values, w=weights,
                          lamda=interior_knots("knots", knots, at[0], at[-1]))
        return Curve(done.lamda, done.c, done.ss)

    with contextlib.suppress(ValueError):  # sound, sorted points need no pass over them here
        return fit(*points.with_weights())
    return fit(*_ascending(points))


def fit_polynomial(x: ArrayLike, y: ArrayLike, degree: int, *, w: ArrayLike | None = None,
                   norm: str = "squares") -> Polynomial:
    """The polynomial with the least sum of squared residuals. With `norm` = "l1" the sum of their
    magnitudes is least, which ignores wild points, and with "minimax" the largest is."""
    if norm not in ("squares", "l1", "minimax"):
        raise ValueError(f'norm = {norm!r}, but it must be "squares", "l1" or "minimax"')
    points, terms = Points(x=x, y=y, w=w), whole_number("degree", degree, 0) + 1
    at, values, weights = _ascending(points)
    points.need(max(terms, 2), np.count_nonzero(at[1:] != at[:-1]) + min(len(at), 1))
    lower, upper = float(at[0]), float(at[-1])
    if norm == "squares":
        series = nag.e02adf(kplus1=terms, x=at, y=values, w=weights).a[terms - 1::terms].copy()
        series[0] /= 2
    else:
        t = np.clip(((at - lower) - (upper - at)) / (upper - lower), -1, 1)
        basis = np.cos(np.outer(np.arccos(t), np.arange(terms))) * weights[:, None]
        side = weights * values
        series = (solve_l1(basis, side) if norm == "l1" else solve_minimax(basis, side)).x
    return Polynomial(series, (lower, upper))
