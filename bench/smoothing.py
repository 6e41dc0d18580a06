"""Smoothing with automatic knots."""

import numpy as np

import fitpack
import jobs
import published
from bicubic import franke_grid
from fortran import Call, Reals
from harness import agree, points, race, report


def noisy(values: Reals) -> Reals:
    return np.asarray(values + np.random.default_rng(2).normal(0, 0.001, values.shape))


def compare(job: str, fit: Call, peer: Call, target: float) -> None:
    times = race(fit, peer)
    if fit["ifail"] != 0 or peer["ier"] != 0:
        raise SystemExit(f"{job} ended with IFAIL {fit['ifail']} and IER {peer['ier']}.")
    answers = [np.concatenate(jobs.spline_of(fit)), np.concatenate(fitpack.spline_of(peer))]
    report(job, "FITPACK", times, target,
           f"{fit['nx']} x {fit['ny']} knots, " + agree(answers[0], answers[1], 1e-8))


def compare_scattered(job: str, x: Reals, y: Reals, f: Reals, s: float, cap: int,
                      target: float) -> None:
    w = np.ones(len(x))
    compare(job, jobs.e02ddf(x, y, f, w, s, cap, cap),
            fitpack.surfit(x, y, f, w, s, (3, 3), (cap, cap), 2.0**-53), target)


def compare_gridded(job: str, x: Reals, y: Reals, f: Reals, s: float, target: float) -> None:
    arguments = (x, y, f, s, len(x) + 4, len(y) + 4)
    compare(job, jobs.e02dcf(*arguments), fitpack.regrid(*arguments), target)


def scattered() -> None:
    x, y = points(100_000)
    compare_scattered("`e02ddf`, 100,000 points, S = 0.1", x, y, noisy(jobs.franke(x, y)), 0.1,
                      60, 50)


def gridded() -> None:
    lines, grid = franke_grid(1000)
    compare_gridded("`e02dcf`, 1000 x 1000, S = 1.005", lines, lines, noisy(grid), 1.005, 10)


def small() -> None:
    data = published.example("e02ddf")
    compare_scattered("`e02ddf`, NAG's 30 points", data["x"], data["y"], data["f"], 10.0, 14, 3)
    data = published.example("e02dcf")
    compare_gridded("`e02dcf`, NAG's 11 x 9 grid", data["x"], data["y"], data["f"], 0.1, 3)


def thin() -> None:
    """With S under the noise, the long axis gets a knot on every tenth line."""
    for knots, s in ("few", 1.005), ("many", 0.9):
        def prepared(mx: int, my: int) -> Call:
            x, y = np.linspace(0, 1, mx), np.linspace(0, 1, my)
            grid = noisy(jobs.franke(x[:, None], y))
            return jobs.e02dcf(x, y, grid, s, mx + 4, my + 4)

        for shape in (250_000, 4), (4, 250_000):
            fit = prepared(*shape)
            times = race(fit, prepared(1000, 1000))
            agree(np.array(fit["fp"]), np.array(s), 0.001 * s)
            report(f"`e02dcf`, {shape[0]:,} x {shape[1]:,}, {knots} knots", "1000 x 1000", times,
                   1 / 3, f"{fit['nx']} x {fit['ny']} knots")
