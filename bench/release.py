"""Today's library beside an earlier release, which KNOTWORK_RELEASE names, on the same arrays."""

import ctypes
import os
from typing import Callable

import numpy as np

import bicubic
import knotwork
import one_point
import published
import smoothing
import two_stage
from fortran import Call, Reals, reals
from harness import Job, agree, disc, even_knots, native, points, race, report
from knotwork import UNUSED, franke, library

NO_SLOWER = 1 / 1.1


def earlier() -> ctypes.CDLL:
    return ctypes.CDLL(os.environ["KNOTWORK_RELEASE"])


def compare(job: str, ours: Job, theirs: Job, answer: Callable[[], Reals], target: float) -> None:
    times = race(ours, theirs)
    before = answer().copy()
    ours()
    report(job, "the release", times, target, agree(answer(), before, 1e-4))


def compare_calls(job: str, calls: list[Call], answer: str, target: float = NO_SLOWER) -> None:
    old = [call.through(earlier()) for call in calls]
    compare(job, lambda: [call() for call in calls], lambda: [call() for call in old],
            lambda: np.asarray(calls[-1][answer]), target)


def fits() -> None:
    for name, (x, y), size, target in (("100,000 points", points(100_000), 16, 1.4),
                                       ("200,000 points", points(200_000), 46, NO_SLOWER),
                                       ("a disc of 200,000", disc(200_000), 46, NO_SLOWER)):
        sort = knotwork.e02zaf(x, y, even_knots(size), even_knots(size))
        compare_calls(
            f"`e02zaf` + `e02daf`, {name}, {size} x {size} knots",
            [sort, knotwork.e02daf(sort, franke(x, y), np.ones(len(x)), bicubic.EPS)], "sigma",
            target)
    lines, grid = bicubic.franke_grid(2000)
    compare_calls("`e01daf`, 2000 x 2000", [knotwork.e01daf(lines, lines, grid)], "c", 1.5)
    lines, grid = bicubic.franke_grid(1000)
    compare_calls("`e02dcf`, 1000 x 1000",
                  [knotwork.e02dcf(lines, lines, smoothing.noisy(grid), 1.005, 1004, 1004)], "c", 2)
    x, y = points(100_000)
    compare_calls(
        "`e02ddf`, 100,000 points",
        [knotwork.e02ddf(x, y, smoothing.noisy(franke(x, y)), np.ones(len(x)), 0.1, 60, 60)], "c")
    data = published.example("e02ddf")
    compare_calls("`e02ddf`, NAG's 30 points",
                  [knotwork.e02ddf(data["x"], data["y"], data["f"], np.ones(30), 10.0, 14, 14)],
                  "c")
    data = published.example("e02dcf")
    compare_calls("`e02dcf`, NAG's 11 x 9 grid",
                  [knotwork.e02dcf(data["x"], data["y"], data["f"], 0.1, 15, 13)], "c")


def two_stage_fit(x: Reals, y: Reals, cells: int) -> Call:
    """Made by the release, whose option arrays both libraries read."""
    fit = two_stage.prepared(x, y, cells).through(earlier())
    for option in ["Initialize = e02jdf", *two_stage.OPTIONS]:
        Call(earlier().e02zkf_, optstr=option, iopts=fit["iopts"], liopts=100, opts=fit["opts"],
             lopts=100, ifail=0)()
    return fit()


def values() -> None:
    (x, y), spline, lines = points(1_000_000), one_point.table(200)[2], np.linspace(0, 1, 2000)
    compare_calls("`e02def`, a million points", [knotwork.e02def(spline, x, y)], "ff", 1.3)
    compare_calls("`e02dff`, 2000 x 2000 values", [knotwork.e02dff(spline, lines, lines)], "ff")
    old, new = two_stage_fit(x, y, 300), two_stage.prepared(x, y, 300)
    report(
        "`e02jdf`, a million points", "the release", race(new, old), NO_SLOWER,
        agree(knotwork.e02jef(new, x, y)()["fevalv"],
              knotwork.e02jef(old, x, y)()["fevalv"], 1e-4))
    compare_calls("`e02jef`, a million points", [knotwork.e02jef(old, x, y)], "fevalv")
    compare_calls("`e02jff`, 2000 x 2000 values", [knotwork.e02jff(old, lines, lines)], "fevalm")


def single_values() -> None:
    (x, y), spline, count = one_point.places("random"), one_point.table(20)[2], one_point.COUNT
    knots, _, c = spline
    in_stages = knotwork.e02jef(two_stage_fit(x, y, 20), x, y)
    in_stages["nevalv"] = 1
    slope = Call(library.e02dhf_, mx=1, my=1, px=24, py=24, x=x, y=y, lamda=knots, mu=knots, c=c,
                 nux=1, nuy=0, z=reals(count), ifail=0)
    in_floats = Call(library.pda_bispev_, np.float32, tx=knots, nx=24, ty=knots, ny=24, c=c, kx=3,
                     ky=3, x=x, mx=1, y=y, my=1, z=reals(count), wrk=UNUSED, lwrk=8, iwrk=UNUSED,
                     kwrk=2, ier=0)
    for name, call, moving in (("`e02def`", one_point.e02def(spline, x, y), ("x", "y", "ff")),
                               ("`e02dhf`, a slope", slope, ("x", "y", "z")),
                               ("`e02jef`", in_stages, ("xevalv", "yevalv", "fevalv")),
                               ("`pda_bispev`", in_floats, ("x", "y", "z"))):
        compare(f"{name}, {count:,} points, one a call", one_point.singly(call, *moving),
                one_point.singly(call.through(earlier()), *moving),
                lambda: np.asarray(call[moving[2]]), 2)
    found = reals(count)
    ours, theirs = (native("e02dec_one_per_call", source.e02dec, 24, knots, c, count, x, y, found)
                    for source in (library, earlier()))
    compare(f"`e02dec`, {count:,} points, one a call", ours, theirs, lambda: found, 2)


def release() -> None:
    fits()
    values()
    single_values()
