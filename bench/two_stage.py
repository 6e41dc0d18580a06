"""The two-stage fit and its evaluators."""

from typing import Callable

import numpy as np

import knotwork
from bicubic import interpolant
from fortran import Call, Reals, reals
from harness import agree, native, points, race, report
from knotwork import franke

OPTIONS = ["Polynomial Starting Degree = 3", "Minimum Singular Value LPA = 0.03125"]


def prepared(x: Reals, y: Reals, cells: int) -> Call:
    return knotwork.e02jdf(x, y, franke(x, y), cells, OPTIONS)


def two_stage() -> None:
    count = 1_000_000
    x, y = points(count)
    fit = prepared(x, y, 300)
    u, v = (probe.ravel() for probe in np.meshgrid(*[np.linspace(0, 1, 101)] * 2))
    rows, by_alglib = np.column_stack([x, y, fit["f"]]), reals(len(u))
    times = race(fit, native("alglib_fit", count, rows, 300, 1, len(u), u, v, by_alglib))
    fitted = knotwork.e02jef(fit, u, v)()["fevalv"]
    agree(fitted, by_alglib, 1e-2)
    errors = [np.abs(values - franke(u, v)).max() for values in (fitted, by_alglib)]
    report("`e02jdf`, a million points, 300 x 300 cells", "ALGLIB FastDDM", times, 30,
           f"largest errors {errors[0]:.1e} and {errors[1]:.1e}")

    spline, lines = interpolant(200), np.linspace(0, 1, 2000)
    at_points, bicubic = knotwork.e02jef(fit, x, y), knotwork.e02def(spline, x, y)
    report("`e02jef`, a million random points", "`e02def`", race(at_points, bicubic), 1 / 3,
           agree(at_points["fevalv"], bicubic["ff"], 1e-4))
    on_mesh, bicubic = knotwork.e02jff(fit, lines, lines), knotwork.e02dff(spline, lines, lines)
    report("`e02jff`, 2000 x 2000 values", "`e02dff`", race(on_mesh, bicubic), 1 / 3,
           agree(on_mesh["fevalm"].reshape(2000, -1).T.ravel(), bicubic["ff"], 1e-4))


def clustered(count: int) -> tuple[Reals, Reals]:
    """A normal cluster of deviation 0.02, and the two corners."""
    x, y = np.random.default_rng(3).normal(0.4, 0.02, (2, count))
    x[:2] = y[:2] = 0, 1
    return x, y


SAMPLES: dict[str, Callable[[int], tuple[Reals, Reals]]] = {"uniform": points,
                                                            "clustered": clustered}


def growth() -> None:
    for name, sample in SAMPLES.items():
        fit = prepared(*sample(10_000_000), 949)
        times = race(fit, prepared(*sample(1_000_000), 300))
        x, y = fit["x"][2:1000], fit["y"][2:1000]
        report(f"`e02jdf`, 10 million {name} points, 949 x 949 cells", "a tenth of both", times,
               1 / 15, agree(knotwork.e02jef(fit, x, y)()["fevalv"], franke(x, y), 1e-3))


def corridor() -> None:
    for count in 100_000, 6_400_000:
        t, cells = np.random.default_rng(4).random(count), round((count / 10) ** 0.5)
        curves = {"ring": (0.5 + np.cos(7 * t) / 2, 0.5 + np.sin(7 * t) / 2),
                  "diagonal": (t, t + 1e-4 * points(count)[0])}
        for name, (x, y) in curves.items():
            fit = prepared(x, y, cells)
            times = race(fit, prepared(*points(count), cells))
            fitted = knotwork.e02jef(fit, x[:1000], y[:1000])()["fevalv"]
            report(f"`e02jdf`, {count:,} points along a {name}", "uniform points", times, 1 / 8,
                   agree(fitted, fit["f"][:1000], 0.1))
