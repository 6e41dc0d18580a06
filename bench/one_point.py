"""Surfaces evaluated one point a call, as old programs do, on uneven knots."""

import numpy as np

import knotwork
from fortran import Call, Reals, reals
from harness import agree, native, points, race, repeated, report

COUNT = 200_000


def table(size: int) -> tuple[Reals, Reals, knotwork.Spline]:
    """Lines whose steps vary threefold, Franke's function on them, and its interpolant."""
    lines = np.append(0, np.cumsum(np.random.default_rng(5).uniform(1, 3, size - 1)))
    lines /= lines[-1]
    grid = knotwork.franke(lines[:, None], lines)
    fit = knotwork.e01daf(lines, lines, grid)()
    return lines, grid, (fit["lamda"], fit["mu"], fit["c"])


def places(order: str) -> tuple[Reals, Reals]:
    x, y = points(COUNT)
    return (np.sort(x), np.sort(y)) if order == "ascending" else (x, y)


def e02def(spline: knotwork.Spline, x: Reals, y: Reals) -> Call:
    call = knotwork.e02def(spline, x, y)
    call["m"] = 1
    return call


def one_point() -> None:
    for size, order, target in ((20, "random", 2.5), (20, "ascending", 1), (200, "random", 2),
                                (200, "ascending", 0.6)):
        (lines, grid, spline), (x, y), by_gsl = table(size), places(order), reals(COUNT)
        call = e02def(spline, x, y)
        times = race(repeated(call, COUNT, "x", "y", "ff"),
                     native("gsl_evaluate", size, lines, grid.T.copy(), COUNT, x, y, by_gsl))
        # GSL's spline has natural end conditions.
        report(f"`e02def`, {size} x {size} grid, {COUNT:,} {order} points, one a call", "GSL",
               times, target, agree(call["ff"], by_gsl, 1e-2))
