"""What a second thread gives, and what it costs where it cannot help.

Each figure comes from processes of its own, since a process has only one first call.
"""

import os
import subprocess
import sys
import time
from typing import Callable

import numpy as np

import bicubic
import harness
import jobs
import smoothing


def scattered() -> harness.Job:
    x, y = harness.points(100_000)
    values = smoothing.noisy(jobs.franke(x, y))
    return jobs.e02ddf(x, y, values, np.ones(len(x)), 0.1, 60, 60)


JOBS: dict[str, tuple[Callable[[], harness.Job], float]] = {
    "`e02zaf` + `e02daf`": (
        lambda: bicubic.sort_and_fit(*harness.points(100_000), harness.even_knots(16))[1], 1.5),
    "`e02ddf`": (scattered, 1.6)}


def time_here(name: str, one_core: bool) -> None:
    """Prints the time of the first call, and the median of the rest."""
    if one_core:
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    job, times = JOBS[name][0](), []
    for _ in range(30):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    print(times[0], np.median(times[1:]))


def time_elsewhere(name: str, count: int, setting: str) -> list[float]:
    """With every core busy there is a process for each, as under MPI, and the slowest counts."""
    variables = {**os.environ, "KNOTWORK_NUM_THREADS": str(count), "OPENBLAS_NUM_THREADS": "1"}
    processes = [subprocess.Popen([sys.executable, __file__, name, setting], env=variables,
                                  stdout=subprocess.PIPE)
                 for _ in range(len(os.sched_getaffinity(0)) if setting == "busy" else 1)]
    return list(np.max([list(map(float, p.communicate()[0].split())) for p in processes], axis=0))


def threads() -> None:
    print("| 100,000 points | Setting | 1 thread | 2 threads | Ratio | Target |")
    print("|---|---|--:|--:|--:|--:|")
    for name, (_, gain) in JOBS.items():
        best = {setting: np.min([[time_elsewhere(name, count, setting) for count in (1, 2)]
                                 for _ in range(5)], axis=0) for setting in ("idle", "one", "busy")}
        for label, (one, two), target in (("An idle machine", best["idle"][:, 1], gain),
                                          ("The first call", best["idle"][:, 0], 1 / 1.2),
                                          ("Confined to one core", best["one"][:, 1], 1 / 1.2),
                                          ("Every core busy", best["busy"][:, 1], 1 / 1.2)):
            print(f"| {name} | {label} | {harness.duration(one)} | {harness.duration(two)} "
                  f"| {harness.against(one / two, target)} |", flush=True)


if __name__ == "__main__":
    time_here(sys.argv[1], sys.argv[2] == "one")
