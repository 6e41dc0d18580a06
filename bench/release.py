"""Today's library beside an earlier release, which KNOTWORK_RELEASE names, on the same arrays."""

import ctypes
import os
from concurrent.futures import ThreadPoolExecutor
from typing import Callable

import numpy as np

import bicubic
import jobs
import one_point
import published
import smoothing
import two_stage
from curves import MILLION, series
from fortran import Call, Reals, reals
from harness import (Job, agree, best_time, disc, duration, even_knots, native, points, race,
                     repeated, report)
from jobs import UNUSED, franke, library

NO_SLOWER = 1 / 1.1


def earlier() -> ctypes.CDLL:
    return ctypes.CDLL(os.environ["KNOTWORK_RELEASE"])


def compare(job: str, ours: Job, theirs: Job, answer: Callable[[], Reals], target: float,
            note: str = "") -> None:
    times = race(ours, theirs)
    before = answer().copy()
    ours()
    report(job, "the release", times, target, agree(answer(), before, 1e-4) + note)


def compare_calls(job: str, calls: list[Call], answer: str, target: float = NO_SLOWER,
                  note: str = "") -> None:
    old = [call.through(earlier()) for call in calls]
    compare(job, lambda: [call() for call in calls], lambda: [call() for call in old],
            lambda: np.asarray(calls[-1][answer]), target, note)


def compare_repeated(job: str, call: Call, answer: str, count: int, *moving: str) -> None:
    compare(job, repeated(call, count, *moving), repeated(call.through(earlier()), count, *moving),
            lambda: np.asarray(call[answer]), NO_SLOWER)


def curve_fits() -> None:
    x, y, w = series(MILLION, 0.1)
    compare_calls("`e01baf`, a million points", [jobs.e01baf(x, y)], "c")
    compare_repeated("`e01baf`, 20 points, 10,000 times", jobs.e01baf(*series(20)[:2]), "c",
                     10_000)
    compare_calls("`e01bef`, a million points", [jobs.e01bef(x, y)], "d")
    compare_calls("`e02baf`, a million points", [jobs.e02baf(x, y, w, even_knots(100))], "c")
    compare_calls("`e02bef`, a million points", [jobs.e02bef(x, y, w, 1e4, 5000)], "fp")
    compare_repeated("`e02bef`, 200 points, 100 times", jobs.e02bef(*series(200, 0.1), 2.0, 204),
                     "fp", 100)
    compare_calls("`e02adf`, a million points", [jobs.e02adf(x, y, w, 20)], "s")
    lines = np.linspace(-1, 1, 1000)
    x = np.tile(lines, (1000, 1))
    compare_calls("`e02caf`, 1000 lines",
                  [jobs.e02caf(x, lines, np.exp(x * x.T), np.ones_like(x), (8, 8))], "a")


def terrain(x: Reals, y: Reals) -> Reals:
    """Waves in random directions, whose heights are as their lengths."""
    rng, heights = np.random.default_rng(5), np.zeros(len(x))
    for k in np.geomspace(3, 200, 120):
        angle, phase = rng.uniform(0, 2 * np.pi, 2)
        heights += np.sin(k * (x * np.cos(angle) + y * np.sin(angle)) + phase) / k
    return heights


def tracks(count: int, lines: int) -> tuple[Reals, Reals]:
    """Narrow lines across the unit square, and two of its corners."""
    x, y = points(count)
    y[2:] = (np.floor(lines * y[2:]) + 0.5 + 0.01 * (lines * y[2:] % 1)) / lines
    return x, y


def reading_time(fit: Call) -> str:
    """No fit can be quicker than one pass over its data."""
    seconds = best_time(lambda: [fit[name].max() for name in "xyfw"])
    return f"; one reading of the arrays takes {duration(seconds)}"


def scattered_fits() -> None:
    for name, (x, y), size, target in (("100,000 points", points(100_000), 16, 1.3),
                                       ("200,000 points", points(200_000), 46, 3),
                                       ("a million points", points(MILLION), 28, 2),
                                       ("a million points", points(MILLION), 96, 3.3),
                                       ("a disc of 200,000", disc(200_000), 46, NO_SLOWER),
                                       ("a disc of a million", disc(MILLION), 28, NO_SLOWER),
                                       ("200,000 on 12 tracks", tracks(200_000, 12), 10, NO_SLOWER),
                                       ("200,000 on 12 tracks", tracks(200_000, 12), 23, NO_SLOWER),
                                       ("400 points", points(400), 3, NO_SLOWER)):
        sort = jobs.e02zaf(x, y, even_knots(size), even_knots(size))
        fit = jobs.e02daf(sort, franke(x, y), np.ones(len(x)), bicubic.EPS)
        compare_calls(f"`e02zaf` + `e02daf`, {name}, {size} x {size} knots", [sort, fit], "sigma",
                      target, reading_time(fit))
    many, few = points(100_000), points(200)
    for name, (x, y), f, s, target in (("100,000 points", many, franke(*many), 0.1, 1.5),
                                       ("as many of terrain", many, terrain(*many), 28.0, 2.5),
                                       ("200 points", few, franke(*few), 0.01, NO_SLOWER)):
        fit = jobs.e02ddf(x, y, smoothing.noisy(f), np.ones(len(x)), s, 60, 60)
        compare_calls(f"`e02ddf`, {name}", [fit], "c", target, reading_time(fit))


def surface_fits() -> None:
    lines, grid = bicubic.franke_grid(2000)
    compare_calls("`e01daf`, 2000 x 2000", [jobs.e01daf(lines, lines, grid)], "c")
    for mx, my, s in (1000, 1000, 1.005), (250_000, 4, 1.005), (250_000, 4, 0.9):
        x, y = np.linspace(0, 1, mx), np.linspace(0, 1, my)
        grid = smoothing.noisy(franke(x[:, None], y))
        compare_calls(f"`e02dcf`, {mx:,} x {my:,}, S = {s}",
                      [jobs.e02dcf(x, y, grid, s, mx + 4, my + 4)], "c")
    data = published.example("e02ddf")
    compare_calls("`e02ddf`, NAG's 30 points",
                  [jobs.e02ddf(data["x"], data["y"], data["f"], np.ones(30), 10.0, 14, 14)],
                  "c")
    data = published.example("e02dcf")
    compare_calls("`e02dcf`, NAG's 11 x 9 grid",
                  [jobs.e02dcf(data["x"], data["y"], data["f"], 0.1, 15, 13)], "c")


def curve_values() -> None:
    x, y, _ = series(196)
    curve, d = jobs.curve_of(jobs.e01baf(x, y)()), jobs.e01bef(x, y)()["d"]
    at = points(MILLION)[0]
    compare_calls("`e02bff`, a million points", [jobs.e02bff(curve, at, 0)], "s")
    compare_calls("`e01bff`, a million points", [jobs.e01bff(x, y, d, at)], "pf")


def surface_values() -> None:
    (x, y), spline, lines = points(MILLION), one_point.table(200)[2], np.linspace(0, 1, 2000)
    compare_calls("`e02def`, a million points", [jobs.e02def(spline, x, y)], "ff")
    compare_calls("`e02dff`, 2000 x 2000 values", [jobs.e02dff(spline, lines, lines)], "ff")
    fit = two_stage.prepared(x, y, 300)
    compare_calls("`e02jdf`, a million points", [fit, jobs.e02jef(fit, x[:9], y[:9])], "fevalv")
    compare_calls("`e02jef`, a million points", [jobs.e02jef(fit, x, y)], "fevalv")
    compare_calls("`e02jff`, 2000 x 2000 values", [jobs.e02jff(fit, lines, lines)], "fevalm")


def single_values() -> None:
    (x, y), spline, count = one_point.places("random"), one_point.table(20)[2], one_point.COUNT
    knots, _, c = spline
    in_stages = jobs.e02jef(two_stage.prepared(x, y, 20)(), x, y)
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
        compare_repeated(f"{name}, {count:,} points, one a call", call, moving[2], count, *moving)


def in_two_threads(jobs: list[Job]) -> Job:
    def both() -> None:
        with ThreadPoolExecutor(2) as pool:
            for job in jobs:
                pool.submit(job)
    return both


def curve_points(order: str) -> None:
    (x, y, _), at, count = series(196), one_point.places(order)[0], one_point.COUNT
    calls, values = one_point.curve_calls(x, y, at), reals(count + 3)
    knots, c = calls["e02bbf"][0]["lamda"], calls["e02bbf"][0]["c"]
    label = f"200 knots, {count:,} {order} points, one a call"

    def compare_native(job: str, loop: str, name: str, *arguments: object) -> None:
        ours, theirs = (native(loop, getattr(one, name), *arguments, c, count, at, values)
                        for one in (library, earlier()))
        compare(f"{job}, {label}", ours, theirs, lambda: values[:count], NO_SLOWER)

    for derivatives, name in enumerate(("e02bb", "e02bc")):
        call, *moving = calls[name + "f"]
        compare_repeated(f"`{name}f`, {label}", call, "s", count, *moving)
        compare_native(f"`{name}c`", "twin_one_per_call", name + "c", derivatives, 200,
                       knots)
    compare_native("`e02bbf`, two splines in turn", "two_splines_in_turn", "e02bbf_",
                   200, knots, knots**2)
    # Each thread has the same spline, and its own points. The C function writes to no shared IFAIL.
    ours, theirs = (in_two_threads([native("twin_one_per_call", one.e02bbc, 0, 200, knots, c, count,
                                           some, into) for some, into in
                                    ((at, values), (1 - at, reals(count)))])
                    for one in (library, earlier()))
    compare(f"`e02bbc`, two threads at once, {label}", ours, theirs, lambda: values[:count],
            NO_SLOWER)


def small_calls() -> None:
    curve_points("ascending")
    curve_points("random")
    for size in 20, 200:
        call = one_point.e02def(one_point.table(size)[2], *one_point.places("ascending"))
        compare_repeated(f"`e02def`, {size} x {size}, ascending points, one a call", call, "ff",
                         one_point.COUNT, "x", "y", "ff")


def release() -> None:
    small_calls()
    curve_fits()
    scattered_fits()
    surface_fits()
    curve_values()
    surface_values()
    single_values()
