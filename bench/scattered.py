"""Interpolation of scattered data, beside CGAL and SciPy."""

import numpy as np
from scipy import interpolate, spatial

import harness
import jobs
from fortran import Reals, integers
from harness import Job, Times, agree, best_time, race, report


def once(job: Job, peer: Job) -> Times:
    """For jobs of a second or more."""
    return Times(best_time(job), best_time(job, 2), best_time(peer))


def layouts(count: int) -> dict[str, Reals]:
    rng, side = np.random.default_rng(1), round(count**0.5)
    t, track = rng.random(count), rng.integers(0, 50, count)
    return {"a lattice": np.indices((side, side)).reshape(2, -1) / side,
            "clusters": rng.random((2, 50))[:, track] + rng.normal(0, 1e-4, (2, count)),
            "tracks": np.array([t, (track + 0.3 * np.sin(9 * t + track)) / 50]),
            "a circle": np.array([np.cos(2 * np.pi * t), np.sin(2 * np.pi * t)]),
            "sorted points": np.array([np.sort(t), rng.random(count)]),
            "one far outlier": np.c_[rng.random((2, count - 1)), [1e4, 1e4]]}


def triangulation() -> None:
    x, y = harness.points(10**6)
    mesh, count = jobs.e01eaf(x, y), integers(1)
    times = race(mesh, harness.native("cgal_triangulate", len(x), x, y, count))
    on_hull = 6 * len(x) - 6 - mesh["triang"][-1]
    same = agree(count, np.array([2 * len(x) - 2 - on_hull]), 0)
    report("`e01eaf`, a million points", "CGAL", times, 1.2, f"counts {same}")
    qhull = best_time(lambda: spatial.Delaunay(np.c_[x, y]))
    report("The same", "Qhull", times._replace(peer=qhull), 15, "")
    for name, points in layouts(10**6).items():
        report(f"`e01eaf`, {name}", "Random points", once(jobs.e01eaf(*points), mesh), 1 / 3, "")
    large = jobs.e01eaf(*harness.points(10**7))
    report("`e01eaf`, ten million points", "One million", once(large, mesh), 1 / 13, "")


def triangle_values() -> None:
    x, y = harness.points(200_000)
    f, theirs = jobs.franke(x, y), spatial.Delaunay(np.c_[x, y])
    fit = jobs.e01saf(x, y, f)()
    u, v = (a.ravel() for a in np.meshgrid(*[np.linspace(0.01, 0.99, 1000)] * 2))
    cubic, call = interpolate.CloughTocher2DInterpolator(theirs, f), jobs.e01sbf(fit, u, v)
    times = race(harness.repeated(call, len(u), "px", "py", "pf"), lambda: cubic(u, v))
    report("`e01sbf`, 1000 x 1000 calls", "SciPy", times, 2, agree(call["pf"], cubic(u, v), 1e-4))
    linear, shuffle = interpolate.LinearNDInterpolator(theirs, f), np.random.default_rng(2)
    for name, some in ("on a grid", np.arange(len(u))), ("at random", shuffle.permutation(len(u))):
        flat = jobs.e01ebf(fit, f, u[some], v[some])
        part = 1 if name == "on a grid" else 50  # SciPy takes over a minute for them all
        times = once(flat, lambda: linear(flat["px"][::part], flat["py"][::part]))
        report(f"`e01ebf`, a million points {name}", "SciPy" + ", scaled from 2%" * (part > 1),
               times._replace(peer=part * times.peer), 2,
               agree(flat["pf"], linear(u, v)[some], 1e-12))


def shepard() -> None:
    x, y = harness.points(200_000)
    fit, places = jobs.e01sgf(x, y, jobs.franke(x, y)), np.c_[x, y]
    times = race(fit, lambda: spatial.cKDTree(places).query(places, 21))
    report("`e01sgf`, 200,000 points", "SciPy's neighbours alone", times, 2, "")
    u, v = harness.points(200_000, seed=2)
    values = jobs.e01shf(fit, u, v)
    times = race(values, values)._replace(peer=times.peer)
    report("`e01shf`, 200,000 points", "The same", times, 8,
           agree(values["q"], jobs.franke(u, v), 1e-4))
    # ALGLIB's has one radius, here with as many nodes in it, and constants for quadratics.
    theirs, radius = np.zeros(len(u)), np.array([np.sqrt(19 / np.pi / len(x))])
    alglib = harness.native("alglib_shepard", len(x), np.c_[x, y, fit["f"]], radius, u, v, theirs)
    times = once(lambda: (fit(), values()), alglib)
    errors = [np.abs(found - jobs.franke(u, v)).max() for found in (values["q"], theirs)]
    report("`e01sgf` + `e01shf`", "ALGLIB", times, 1,
           "largest errors {:.0e} and {:.0e}".format(*errors))
    for name, (a, b) in layouts(200_000).items():
        uneven = jobs.e01sgf(a, b, a * b)
        report(f"`e01sgf`, {name}", "Random points", once(uneven, fit), 1 / 3, "")
        among = jobs.e01shf(uneven, *np.random.default_rng(2).normal([a, b], 1e-5))
        report(f"`e01shf`, {name}", "Random points", once(among, values), 1 / 3, "")
    rng = np.random.default_rng(3)
    for d, count in (2, 100_000), (3, 30_000), (5, 5000):
        small, large = (jobs.e01zmf(rng.random((m, d)), rng.random(m)) for m in (count, 10 * count))
        report(f"`e01zmf`, {10 * count:,} points in {d}-D", "A tenth", once(large, small),
               1 / 15, "")
    walks = []
    for count in 10**6, 1000:
        step = jobs.e01shf(jobs.e01sgf(*harness.points(count), np.ones(count))(),
                           *[np.linspace(0.1, 0.9, 20_000)] * 2)
        step["n"] = 1
        walks.append((step, harness.repeated(step, 20_000, "u", "v")))
    report("`e01shf`, 20,000 calls along a path, a million nodes", "A thousand nodes",
           race(walks[0][1], walks[1][1]), 1 / 5, "")
    tiny = jobs.e01zmf(rng.random((100, 3)), rng.random(100))
    value = jobs.e01znf(tiny(), np.full((1, 3), 0.5))
    seconds = harness.duration(best_time(lambda: (tiny(), value())))
    print(f"| `e01zmf` on 100 nodes in 3-D, then one value | {seconds} | | | | | | |")
