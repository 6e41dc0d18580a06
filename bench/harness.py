"""Timing, checking and reporting, shared by the benchmarks."""

import ctypes
import math
import os
import time
from typing import Any, Callable, NamedTuple

import numpy as np

import jobs
from fortran import Call, Reals

Job = Callable[[], object]

_peers = ctypes.CDLL(os.environ["KNOTWORK_PEERS"])


class Times(NamedTuple):
    one_thread: float
    two_threads: float
    peer: float


def best_time(job: Job, threads: int = 1) -> float:
    """The least time of the runs in a short spell. A job that returns a float has timed itself."""
    jobs.set_threads(threads)
    best, deadline = math.inf, time.perf_counter() + 0.2
    while (start := time.perf_counter()) < deadline:
        result = job()
        best = min(best, result if isinstance(result, float) else time.perf_counter() - start)
    return best


def race(ours: Job, peer: Job) -> Times:
    """The two take turns, so that a busy spell of the machine does not fall on one alone."""
    rounds: list[Times] = []
    deadline = time.perf_counter() + float(os.environ.get("KNOTWORK_BENCH_SECONDS", 3))
    while time.perf_counter() < deadline or len(rounds) < 3:
        rounds.append(Times(best_time(ours), best_time(ours, 2), best_time(peer)))
    return Times(*np.min(rounds, axis=0))


def native(name: str, *arguments: Any) -> Job:
    """A self-timing function of peers.cpp."""
    function = getattr(_peers, name)
    function.restype = ctypes.c_double
    return lambda: function(*[ctypes.c_void_p(a.ctypes.data) if isinstance(a, np.ndarray) else a
                              for a in arguments])


def repeated(call: Call, count: int, *moving: str) -> Job:
    """Makes a call `count` times in a loop in C. The `moving` arguments hold a value for each."""
    positions = np.array([call.position(name) for name in moving], np.int32)
    step = call[moving[0]].itemsize if moving else 0
    return native("repeat_call", *call.native(), positions, len(moving), step, count)


def agree(ours: Reals, theirs: Reals, tolerance: float) -> str:
    """Stops the run unless two answers agree."""
    difference = float(np.max(np.abs(ours - theirs))) if ours.shape == theirs.shape else math.inf
    if not difference <= tolerance:
        raise SystemExit(f"The answers differ by {difference:.1e}, more than {tolerance:.0e}.")
    return f"differ by {difference:.0e}"


def points(count: int, seed: int = 1) -> tuple[Reals, Reals]:
    """Uniform on the unit square, two corners included."""
    x, y = np.random.default_rng(seed).random((2, count))
    x[:2] = y[:2] = 0, 1
    return x, y


def disc(count: int) -> tuple[Reals, Reals]:
    """Uniform on the disc inside the unit square."""
    x, y = points(2 * count)
    inside = np.flatnonzero(np.hypot(x - 0.5, y - 0.5) < 0.5)[:count]
    return x[inside], y[inside]


def even_knots(count: int) -> Reals:
    return np.linspace(0, 1, count + 2)[1:-1]


def heading() -> None:
    print("| Job | 1 thread | 2 threads | Beside | Its time | Ratio | Target | Answers |")
    print("|---|--:|--:|---|--:|--:|--:|---|")


def duration(seconds: float) -> str:
    value, unit = (seconds, "s") if seconds >= 0.9995 else (1e3 * seconds, "ms")
    return f"{value:.3g} {unit}"


def against(ratio: float, target: float) -> str:
    return f"{ratio:.3g} | {target:.3g}{'' if ratio >= target else ' (missed)'}"


def report(job: str, peer: str, times: Times, target: float, answers: str) -> None:
    """The ratio is the peer's time over ours on one thread."""
    one, two, theirs = map(duration, times)
    print(f"| {job} | {one} | {two} | {peer} | {theirs} "
          f"| {against(times.peer / times.one_thread, target)} | {answers} |", flush=True)
