"""The two-stage fit and its evaluators."""

from typing import Callable

import numpy as np
from scipy.interpolate import RBFInterpolator

import jobs
from bicubic import interpolant
from fortran import Call, Reals, reals
from harness import agree, native, points, race, report
from jobs import franke

OPTIONS = ["Polynomial Starting Degree = 3", "Minimum Singular Value LPA = 0.03125"]


def prepared(x: Reals, y: Reals, cells: int) -> Call:
    return jobs.e02jdf(x, y, franke(x, y), cells, OPTIONS)


def two_stage() -> None:
    count = 1_000_000
    x, y = points(count)
    fit = prepared(x, y, 300)
    u, v = (probe.ravel() for probe in np.meshgrid(*[np.linspace(0, 1, 101)] * 2))
    rows, by_alglib = np.column_stack([x, y, fit["f"]]), reals(len(u))
    times = race(fit, native("alglib_fit", count, rows, 300, 1, len(u), u, v, by_alglib))
    fitted = jobs.e02jef(fit, u, v)()["fevalv"]
    agree(fitted, by_alglib, 1e-2)
    errors = [np.abs(values - franke(u, v)).max() for values in (fitted, by_alglib)]
    report("`e02jdf`, a million points, 300 x 300 cells", "ALGLIB FastDDM", times, 30,
           f"largest errors {errors[0]:.1e} and {errors[1]:.1e}")

    spline, lines = interpolant(200), np.linspace(0, 1, 2000)
    at_points, bicubic = jobs.e02jef(fit, x, y), jobs.e02def(spline, x, y)
    report("`e02jef`, a million random points", "`e02def`", race(at_points, bicubic), 1 / 3,
           agree(at_points["fevalv"], bicubic["ff"], 1e-4))
    on_mesh, bicubic = jobs.e02jff(fit, lines, lines), jobs.e02dff(spline, lines, lines)
    report("`e02jff`, 2000 x 2000 values", "`e02dff`", race(on_mesh, bicubic), 1 / 3,
           agree(on_mesh["fevalm"].reshape(2000, -1).T.ravel(), bicubic["ff"], 1e-4))


def smoother() -> None:
    """Level 2 beside level 1, and the radial fit beside SciPy's."""
    x, y = points(1_000_000)
    f, level_2, lines = franke(x, y), "Global Smoothing Level = 2", np.linspace(0, 1, 2000)
    c1 = prepared(x, y, 300)
    for degree, target in (6, 12), (3, 1.5):
        c2 = jobs.e02jdf(x, y, f, 300, [
            level_2, f"Polynomial Starting Degree = {degree}",
            f"Minimum Singular Value LPA = {1e-3 if degree == 6 else 1 / 32}"
        ])
        c2["lsminp"] = 45 if degree == 6 else 20
        report(f"`e02jdf`, level 2, degree {degree}, a million points", "level 1", race(c2, c1),
               1 / target, agree(jobs.e02jef(c2, x, y)()["fevalv"], f, 1e-4))
    ours, theirs = (jobs.e02jef(fit, x, y) for fit in (c2, c1))
    report("`e02jef`, level 2, a million random points", "level 1", race(ours, theirs), 0.5,
           agree(ours["fevalv"], theirs["fevalv"], 1e-4))
    ours, theirs = (jobs.e02jff(fit, lines, lines) for fit in (c2, c1))
    report("`e02jff`, level 2, 2000 x 2000 values", "level 1", race(ours, theirs), 0.5,
           agree(ours["fevalm"], theirs["fevalm"], 1e-4))

    count, (u, v), by_scipy = 100_000, points(100_000, 2), reals(100_000)
    fit = jobs.e02jdf(x[:count], y[:count], f[:count], 100, [level_2, "Local Method = RBF"])()
    values = jobs.e02jef(fit, u, v)

    def scipy_fit() -> None:
        by_scipy[:] = RBFInterpolator(np.c_[x, y][:count], f[:count], neighbors=50)(np.c_[u, v])

    times = race(lambda: (fit(), values()), scipy_fit)
    agree(values["fevalv"], by_scipy, 1e-2)
    errors = [np.abs(found - franke(u, v)).max() for found in (values["fevalv"], by_scipy)]
    report("`e02jdf` + `e02jef`, RBF, 100,000 points and values", "SciPy", times, 10,
           f"largest errors {errors[0]:.1e} and {errors[1]:.1e}")
    hybrid(x[:count], y[:count], f[:count])


def hybrid(x: Reals, y: Reals, f: Reals) -> None:
    """The hybrid fit beside the radial one."""
    for level in 1, 2:
        smoothing = f"Global Smoothing Level = {level}"
        radial = jobs.e02jdf(x, y, f, 100, [smoothing, "Local Method = RBF"])
        for degree in 0, 3:
            fit = jobs.e02jdf(x, y, f, 100, [
                smoothing, "Local Method = Hybrid", f"Polynomial Starting Degree = {degree}",
                "Minimum Singular Value LHA = 1e-3", "Scaling Coefficient RBF = 0.4"
            ])
            report(f"`e02jdf`, hybrid of degree {degree}, level {level}, {len(x):,} points", "RBF",
                   race(fit, radial), 1 / 5, agree(jobs.e02jef(fit, x, y)()["fevalv"], f, 1e-2))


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
               1 / 15, agree(jobs.e02jef(fit, x, y)()["fevalv"], franke(x, y), 1e-3))
    for name, method in (
            ("degree 6", ["Polynomial Starting Degree = 6", "Minimum Singular Value LPA = 1e-3"]),
            ("hybrid", ["Local Method = Hybrid", "Polynomial Starting Degree = 3",
                        "Minimum Singular Value LHA = 1e-3", "Scaling Coefficient RBF = 0.4"])):
        options = ["Global Smoothing Level = 2", *method]
        x, y = points(10_000_000)
        fit, tenth = (jobs.e02jdf(x[:m], y[:m], franke(x[:m], y[:m]), cells, options)
                      for m, cells in ((10_000_000, 949), (1_000_000, 300)))
        report(f"`e02jdf`, level 2, {name}, 10 million points", "a tenth of both", race(fit, tenth),
               1 / 15,
               agree(jobs.e02jef(fit, x[:1000], y[:1000])()["fevalv"], fit["f"][:1000], 1e-6))


def corridor() -> None:
    for count in 100_000, 6_400_000:
        t, cells = np.random.default_rng(4).random(count), round((count / 10) ** 0.5)
        curves = {"ring": (0.5 + np.cos(7 * t) / 2, 0.5 + np.sin(7 * t) / 2),
                  "diagonal": (t, t + 1e-4 * points(count)[0])}
        for name, (x, y) in curves.items():
            fit = prepared(x, y, cells)
            times = race(fit, prepared(*points(count), cells))
            fitted = jobs.e02jef(fit, x[:1000], y[:1000])()["fevalv"]
            report(f"`e02jdf`, {count:,} points along a {name}", "uniform points", times, 1 / 8,
                   agree(fitted, fit["f"][:1000], 0.1))
