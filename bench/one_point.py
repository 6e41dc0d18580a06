"""Functions evaluated one point a call, as old programs do, on uneven knots."""

import numpy as np

import jobs
from curves import series
from fortran import Call, Reals, reals
from harness import agree, native, points, race, repeated, report
from jobs import library

COUNT = 200_000


def table(size: int) -> tuple[Reals, Reals, jobs.Spline]:
    """Lines whose steps vary threefold, Franke's function on them, and its interpolant."""
    lines = np.append(0, np.cumsum(np.random.default_rng(5).uniform(1, 3, size - 1)))
    lines /= lines[-1]
    grid = jobs.franke(lines[:, None], lines)
    fit = jobs.e01daf(lines, lines, grid)()
    return lines, grid, (fit["lamda"], fit["mu"], fit["c"])


def places(order: str) -> tuple[Reals, Reals]:
    x, y = points(COUNT)
    return (np.sort(x), np.sort(y)) if order == "ascending" else (x, y)


def e02def(spline: jobs.Spline, x: Reals, y: Reals) -> Call:
    call = jobs.e02def(spline, x, y)
    call["m"] = 1
    return call


def curve_calls(x: Reals, y: Reals, at: Reals) -> dict[str, tuple[Call, str, str]]:
    """For each routine a call for one point, and the arguments that hold all the points and their
    values. The series has degree 10."""
    (knots, c), d = jobs.curve_of(jobs.e01baf(x, y)()), jobs.e01bef(x, y)()["d"]
    spline, a = {"ncap7": len(knots), "lamda": knots, "c": c, "x": at}, y[:11].copy()
    monotone = jobs.e01bff(x, y, d, at), jobs.e01bgf(x, y, d, at)
    for call in monotone:
        call["m"] = 1
    room = len(at) + 3
    return {"e02bbf": (Call(library.e02bbf_, np.float64, **spline, s=reals(room), ifail=0),
                       "x", "s"),
            "e02bcf": (Call(library.e02bcf_, np.float64, **spline, left=0, s=reals(room), ifail=0),
                       "x", "s"),
            "e01bff": (monotone[0], "px", "pf"), "e01bgf": (monotone[1], "px", "pf"),
            "e02aef": (Call(library.e02aef_, n=11, a=a, x=at, p=reals(room), ifail=0), "x", "p"),
            "e02akf": (Call(library.e02akf_, n=11, xmin=-1.0, xmax=1.0, a=a, ia1=1, la=11, x=at,
                            p=reals(room), ifail=0), "x", "p")}


def monotone() -> None:
    x, y, _ = series(196)
    for order, target in ("random", 1), ("ascending", 0.1):
        at, by_gsl = places(order)[0], reals(COUNT)
        for kind, name in enumerate(("e01bff", "e01bgf"), 1):
            call, *moving = curve_calls(x, y, at)[name]
            times = race(repeated(call, COUNT, *moving),
                         native("gsl_curve", kind, len(x), x, y, COUNT, at, by_gsl))
            report(f"`{name}`, 196 breaks, {COUNT:,} {order} points, one a call", "GSL", times,
                   target, agree(call["pf"], by_gsl, 1e-2))


def one_point() -> None:
    monotone()
    for size, order, target in ((20, "random", 2.5), (20, "ascending", 1), (200, "random", 2),
                                (200, "ascending", 0.6)):
        (lines, grid, spline), (x, y), by_gsl = table(size), places(order), reals(COUNT)
        call = e02def(spline, x, y)
        times = race(repeated(call, COUNT, "x", "y", "ff"),
                     native("gsl_evaluate", size, lines, grid.T.copy(), COUNT, x, y, by_gsl))
        # GSL's spline has natural end conditions.
        report(f"`e02def`, {size} x {size} grid, {COUNT:,} {order} points, one a call", "GSL",
               times, target, agree(call["ff"], by_gsl, 1e-2))
