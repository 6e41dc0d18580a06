"""The Python package beside the SciPy calls that a user would write, and the bare routines."""

import warnings
from functools import partial
from typing import Any, Callable

import numpy as np
from scipy import interpolate

import bicubic
import jobs
import knotwork
import smoothing
from curves import MILLION, series
from harness import agree, best_time, duration, even_knots, points, race, report
from jobs import franke

AT = np.linspace(0.1, 0.9, 20)


def beside_scipy(name: str, size: str, peer: str, *data: Any, **s: float) -> None:
    """The two take the same arguments."""
    ours = partial(getattr(knotwork, name), *data, **s)
    theirs = partial(getattr(interpolate, peer), *data, **s)
    if peer == "LinearNDInterpolator":
        theirs = partial(interpolate.LinearNDInterpolator, data[:2], data[2])
    at: list[Any] = [AT] if "curve" in name else [AT, 0.5]
    answers = agree(ours()(*at), theirs()(*at).ravel(), 1e-2 if s else 1e-9)
    report(f"`{name}`, {size}", f"`{peer}`", race(ours, theirs), 1, answers)


def python_fits() -> None:
    warnings.simplefilter("ignore")
    t, signal, _ = series(MILLION, 0.1)
    beside_scipy("fit_curve", "a million points", "LSQUnivariateSpline", t, signal, even_knots(100))
    beside_scipy("smooth_curve", "a million points", "UnivariateSpline", t, signal, s=1e4)
    (x, y), knots = points(20_000), even_knots(16)
    z = smoothing.noisy(franke(x, y))
    beside_scipy("fit_surface", "20,000 points", "LSQBivariateSpline", x, y, z, knots, knots)
    beside_scipy("smooth_surface", "20,000 points", "SmoothBivariateSpline", x, y, z, s=0.03)
    beside_scipy("interpolate_triangles", "20,000 points", "LinearNDInterpolator", x, y, z)
    lines, exact = bicubic.franke_grid(1000)
    grid = smoothing.noisy(exact)
    beside_scipy("smooth_grid", "1000 x 1000", "RectBivariateSpline", lines, lines, grid, s=1.005)
    beside_scipy("interpolate_grid", "1000 x 1000", "RectBivariateSpline", lines, lines, grid)


def beside_bare(name: str, bare: Callable[[], Any], *data: Any, **s: float) -> None:
    """The bare calls have their weights and outputs ready, and so pay for no fresh memory."""
    times = race(partial(getattr(knotwork, name), *data, **s), bare)
    report(f"`{name}`, a million points", "the bare routine", times, 1 / 1.05, "")


def one_value(name: str, function: Callable[..., Any], *arguments: Any) -> None:
    seconds = best_time(lambda: [function(*arguments) for _ in range(1000)])
    print(f"| One value from {name}, 1,000 times | {duration(seconds)} | | | | | 20 ms | |")


def python_overhead() -> None:
    (x, y), knots = points(MILLION), even_knots(28)
    z, w = smoothing.noisy(franke(x, y)), np.ones(MILLION)
    sort = jobs.e02zaf(x, y, knots, knots)
    fit = jobs.e02daf(sort, z, w, bicubic.EPS)
    beside_bare("fit_surface", lambda: [sort(), fit()], x, y, z, knots, knots)
    beside_bare("smooth_surface", jobs.e02ddf(x, y, z, w, 1.05, 204, 204), x, y, z, s=1.05)
    t, signal, _ = series(MILLION, 0.1)
    beside_bare("fit_curve", jobs.e02baf(t, signal, w, knots), t, signal, knots)
    beside_bare("smooth_curve", jobs.e02bef(t, signal, w, 1e4, 5000), t, signal, s=1e4)
    curve = knotwork.fit_curve(t, signal, 5)
    one_value("a surface", knotwork.fit_surface(x, y, z, 5, 5), 0.3, 0.4)
    one_value("a curve", curve, 0.3)
    one_value("`nag.e02bbf`", knotwork.nag.e02bbf, 13, *curve.tck[:2], 0.3)
