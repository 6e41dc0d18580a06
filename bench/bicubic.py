"""Fits on given knots, interpolation and evaluation."""

import numpy as np

import fitpack
import jobs
from fortran import Call, Reals, reals
from harness import Job, agree, disc, even_knots, native, points, race, report
from jobs import franke

EPS = 1e-16


def sort_and_fit(x: Reals, y: Reals, knots: Reals) -> tuple[Call, Job]:
    sort = jobs.e02zaf(x, y, knots, knots)
    fit = jobs.e02daf(sort, franke(x, y), np.ones(len(x)), EPS)
    return fit, lambda: (sort(), fit())


def least_squares() -> None:
    for count, size, target in ((100_000, 16, 100), (200_000, 46, 60)):
        (x, y), knots = points(count), even_knots(size)
        fit, ours = sort_and_fit(x, y, knots)
        job = f"`e02zaf` + `e02daf`, {count:,} points, {size} x {size} knots"
        peer = fitpack.surfit(x, y, fit["f"], fit["w"], 0.0, (3, 3), (size + 8, size + 8), EPS)
        times = race(ours, fitpack.give_knots(peer, knots, knots))
        report(job, "FITPACK", times, target, agree(fit["c"], peer["c"], 1e-10))

        if size == 16:
            rows, values = np.column_stack([x, y, fit["f"]]), reals(1000)
            times = race(ours, native("alglib_fit", count, rows, size + 2, 0, 1000, x, y, values))
            fitted = jobs.e02def((fit["lamda"], fit["mu"], fit["c"]), x[:1000], y[:1000])()
            report(job, "ALGLIB BlockLLS", times, 20, agree(fitted["ff"], values, 1e-8))


def masked() -> None:
    for count, size in ((100_000, 16), (200_000, 46), (1_000_000, 96)):
        fit, ours = sort_and_fit(*disc(count), even_knots(size))
        times = race(ours, sort_and_fit(*points(count), even_knots(size))[1])
        fitted = jobs.e02def((fit["lamda"], fit["mu"], fit["c"]), fit["x"], fit["y"])()
        agree(fitted["ff"], fit["f"], 1e-2)
        report(f"A disc, {count:,} points, {size} x {size} knots", "the full square", times,
               0.5, f"rank {fit['rank']} of {fit['nc']}")


def franke_grid(size: int) -> tuple[Reals, Reals]:
    lines = np.linspace(0, 1, size)
    return lines, franke(lines[:, None], lines[None, :])


def interpolant(size: int) -> jobs.Spline:
    lines, grid = franke_grid(size)
    fit = jobs.e01daf(lines, lines, grid)()
    return fit["lamda"], fit["mu"], fit["c"]


def interpolation() -> None:
    lines, grid = franke_grid(2000)
    fit = jobs.e01daf(lines, lines, grid)
    peer = fitpack.regrid(lines, lines, grid, 0.0, 2004, 2004)
    report("`e01daf`, 2000 x 2000", "FITPACK", race(fit, peer), 12,
           agree(fit["c"], peer["c"], 1e-13))


def evaluation() -> None:
    spline, lines = interpolant(200), np.linspace(0, 1, 2000)
    on_grid = jobs.e02dff(spline, lines, lines)
    peer = fitpack.bispev(spline, (3, 3), lines, lines)
    report("`e02dff`, 2000 x 2000 values of a 200 x 200 spline", "FITPACK", race(on_grid, peer), 10,
           agree(on_grid["ff"], peer["z"], 1e-14))

    count = 1_000_000
    (x, y), (lines, grid) = points(count), franke_grid(200)
    by_gsl = reals(count)
    gsl = native("gsl_evaluate", 200, lines, grid.T.copy(), count, x, y, by_gsl)
    at_points = jobs.e02def(spline, x, y)
    # GSL's spline has natural end conditions.
    report("`e02def`, a million random points of it", "GSL", race(at_points, gsl), 8,
           agree(at_points["ff"], by_gsl, 1e-4))
