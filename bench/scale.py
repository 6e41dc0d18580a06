"""Time and memory of very large jobs, beside the same at a tenth of the size. Needs 12 GB."""

import ctypes
import re
import time
from pathlib import Path
from typing import Callable

import numpy as np

import bicubic
import harness
import jobs
import two_stage
from fortran import Reals, reals

Prepared = tuple[harness.Job, Callable[[], float]]  # the job, and then its largest error


def in_slices(x: Reals, y: Reals) -> Reals:
    """Franke's function without temporaries of the full size."""
    return np.concatenate([jobs.franke(x[i:i + 10**6], y[i:i + 10**6])
                           for i in range(0, len(x), 10**6)])


def error_of(spline: jobs.Spline) -> float:
    x, y = harness.points(10_000, seed=9)
    return float(np.abs(jobs.e02def(spline, x, y)()["ff"] - jobs.franke(x, y)).max())


def least_squares(count: int) -> Prepared:
    (x, y), knots = harness.points(count), harness.even_knots(46)
    sort = jobs.e02zaf(x, y, knots, knots)
    sort["point"] = 1
    fit = jobs.e02daf(sort, in_slices(x, y), np.ones(count), bicubic.EPS)
    return lambda: (sort(), fit()), lambda: error_of((fit["lamda"], fit["mu"], fit["c"]))


def two_stages(count: int) -> Prepared:
    x, y = harness.points(count)
    fit = jobs.e02jdf(x, y, in_slices(x, y), round(0.3 * count**0.5), two_stage.OPTIONS)
    fit["coefs"] = 1
    x, y = harness.points(10_000, seed=9)
    values, exact = jobs.e02jef(fit, x, y), jobs.franke(x, y)
    return fit, lambda: float(np.abs(values()["fevalv"] - exact).max())


def interpolation(count: int) -> Prepared:
    lines = np.linspace(0, 1, round(count**0.5))
    grid = reals(len(lines) ** 2).reshape(len(lines), -1)
    for row, x in zip(grid, lines):
        row[:] = jobs.franke(np.array([x]), lines)
    fit = jobs.e01daf(lines, lines, grid)
    fit["c"] = 1
    return fit, lambda: error_of((fit["lamda"], fit["mu"], fit["c"]))


def triangles(count: int) -> Prepared:
    x, y = harness.points(count)
    mesh, (u, v) = jobs.e01eaf(x, y), 0.01 + 0.98 * np.array(harness.points(10_000, seed=9))
    mesh["triang"] = 1
    f, exact = in_slices(x, y), jobs.franke(u, v)
    return mesh, lambda: float(np.abs(jobs.e01ebf(mesh, f, u, v)()["pf"] - exact).max())


def shepard(count: int) -> Prepared:
    (x, y), (u, v) = harness.points(count), harness.points(10_000, seed=9)
    fit, exact = jobs.e01sgf(x, y, in_slices(x, y)), jobs.franke(u, v)
    fit["iq"] = fit["rq"] = 1
    return fit, lambda: float(np.abs(jobs.e01shf(fit, u, v)()["q"] - exact).max())


def resident_bytes(field: str) -> int:
    return 1024 * int(re.findall(field + r":\s*(\d+)", Path("/proc/self/status").read_text())[0])


def measure(job: harness.Job, threads: int) -> tuple[float, int]:
    """Seconds, and the peak of resident memory beyond the caller's arrays."""
    jobs.set_threads(threads)
    ctypes.CDLL(None).malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")
    before, start = resident_bytes("VmRSS"), time.perf_counter()
    job()
    return time.perf_counter() - start, resident_bytes("VmHWM") - before


def scale() -> None:
    print("| Job | Values | 1 thread | 2 threads | Extra memory | Largest error |")
    print("|---|--:|--:|--:|--:|--:|")
    for name, prepare, size in (("`e02zaf` + `e02daf`, 46 x 46 knots", least_squares, 10**8),
                                ("`e02jdf`, 11 points a cell", two_stages, 10**8),
                                ("`e01daf`, a square grid", interpolation, 20_000**2),
                                ("`e01eaf`", triangles, 10**7), ("`e01sgf`", shepard, 10**7)):
        for count in (size // 10, size):
            job, error = prepare(count)
            one, two = (min(measure(job, threads) for _ in range(2)) for threads in (1, 2))
            print(f"| {name} | {count // 10**6} million | {harness.duration(one[0])} "
                  f"| {harness.duration(two[0])} | {max(one[1], two[1]) / 1e6:.0f} MB "
                  f"| {error():.0e} |", flush=True)
            del job, error
