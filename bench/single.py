"""The library for 4-byte reals beside the one for 8-byte reals, on the same problems."""

import ctypes
import os

import numpy as np

import bicubic
import jobs
import one_point
import smoothing
from curves import MILLION, series
from fortran import Call
from harness import Job, agree, even_knots, points, race, repeated, report
from jobs import franke

TARGET = 1 / 1.5


def compare(job: str, wide: Call, answer: str, *moving: str) -> None:
    """With `moving` arguments, the call is made for one point after another."""
    library = ctypes.CDLL(os.environ["KNOTWORK_LIBRARY"].replace(".so", "_single.so"))
    narrow = wide.in_single(library)
    jobs: list[Job] = [narrow, wide]
    if moving:
        jobs = [repeated(call, one_point.COUNT, *moving) for call in (narrow, wide)]
    times = race(*jobs)
    size = np.max(np.abs(wide[answer]))
    report(f"{job}, 4-byte reals", "8-byte reals", times, TARGET,
           agree(np.asarray(narrow[answer]) / size, np.asarray(wide[answer]) / size, 2e-3))


def single_fits() -> None:
    x, y = (axis.astype(np.float32).astype(float) for axis in points(100_000))
    knots, w = np.arange(1, 16) / 16, np.ones(len(x))
    compare("`e02daf`, 100,000 points",
            jobs.e02daf(jobs.e02zaf(x, y, knots, knots)(), franke(x, y), w, 1e-7), "c")
    compare("`e02ddf`, 100,000 points",
            jobs.e02ddf(x, y, smoothing.noisy(franke(x, y)), w, 0.1, 60, 60), "fp")
    lines, grid = bicubic.franke_grid(1000)
    compare("`e02dcf`, 1000 x 1000",
            jobs.e02dcf(lines, lines, smoothing.noisy(grid), 1.005, 1004, 1004), "fp")
    lines, grid = bicubic.franke_grid(2000)
    compare("`e01daf`, 2000 x 2000", jobs.e01daf(lines, lines, grid), "c")
    x, y, w = series(MILLION, 0.1)
    compare("`e02baf`, a million points", jobs.e02baf(x, y, w, even_knots(100)), "c")
    compare("`e02adf`, a million points", jobs.e02adf(x, y, w, 20), "s")


def single_values() -> None:
    at, (x, y, _) = one_point.places("random"), series(196)
    for name, (call, *moving) in one_point.curve_calls(x, y, at[0]).items():
        compare(f"`{name}`, one point a call", call, moving[1], *moving)
    for size in 20, 200:
        compare(f"`e02def`, {size} x {size} grid, one point a call",
                one_point.e02def(one_point.table(size)[2], *at), "ff", "x", "y", "ff")
