"""Spline curves and monotone interpolation."""

import numpy as np
from scipy.interpolate import PchipInterpolator

import fitpack
import jobs
from fortran import Reals, reals
from harness import agree, even_knots, native, race, report

MILLION = 1_000_000


def series(count: int, noise: float = 0.0) -> tuple[Reals, Reals, Reals]:
    """A chirp from 0 to 1, on steps that vary threefold."""
    rng = np.random.default_rng(1)
    x = np.append(0, np.cumsum(rng.uniform(1, 3, count - 1)))
    x /= x[-1]
    return x, np.sin(20 * x * x) + noise * rng.normal(size=count), np.ones(count)


def curve_fits() -> None:
    x, y, w = series(MILLION)
    fit, peer = jobs.e01baf(x, y), fitpack.curfit(x, y, w, 0.0, MILLION + 4)
    report("`e01baf`, a million points", "FITPACK", race(fit, peer), 6,
           agree(fit["c"][:-4], peer["c"][:-4], 1e-13))

    for count in 20, 200:
        few, repeats = series(count)[:2], 2_000_000 // count
        times = race(native("e01baf_again", count, *few, repeats),
                     native("gsl_spline_again", count, *few, repeats))
        report(f"`e01baf`, {count} points, {repeats:,} times", "GSL", times,
               2 if count == 20 else 1, "other end rule")

    slopes = jobs.e01bef(x, y)
    report("`e01bef`, a million points", "SciPy", race(slopes, lambda: PchipInterpolator(x, y)), 15,
           agree(slopes["d"], PchipInterpolator(x, y)(x, 1), 1e-12))

    x, y, w = series(MILLION, 0.1)
    fit = jobs.e02baf(x, y, w, even_knots(100))
    peer = fitpack.curfit_on_knots(x, y, w, even_knots(100))
    report("`e02baf`, a million points, 100 knots", "FITPACK", race(fit, peer), 15,
           agree(fit["c"][:-4], peer["c"][:-4], 1e-11))

    s = 0.01 * MILLION
    fit, peer = jobs.e02bef(x, y, w, s, 5000), fitpack.curfit(x, y, w, s, 5000)
    times = race(fit, peer)
    agree(np.array(fit["fp"]), np.array(peer["fp"]), 2e-3 * s)
    report("`e02bef`, a million noisy points", "FITPACK", times, 25,
           f"{fit['n']} and {peer['n']} knots")


def curve_values() -> None:
    x, y, _ = series(196)
    curve, d = jobs.curve_of(jobs.e01baf(x, y)()), jobs.e01bef(x, y)()["d"]
    scattered = np.random.default_rng(2).random(MILLION)
    for order, at, targets in (("random", scattered, (1.5, 5)),
                               ("ascending", np.sort(scattered), (1, 2))):
        singly, by_gsl = reals(MILLION), reals(MILLION)
        gsl = native("gsl_curve", 0, len(x), x, y, MILLION, at, by_gsl)
        # GSL's spline has natural end conditions, and its monotone cubic has Steffen's slopes.
        times = race(native("e02bbf_one_per_call", 200, *curve, MILLION, at, singly), gsl)
        report(f"`e02bbf`, 200 knots, a million {order} points, one a call", "GSL", times,
               targets[0], agree(singly, by_gsl, 1e-2))
        many = jobs.e02bff(curve, at, 0)
        report("`e02bff`, the same in one call", "GSL", race(many, gsl), targets[1],
               agree(many["s"][0], by_gsl, 1e-2))
        many = jobs.e01bff(x, y, d, at)
        times = race(many, native("gsl_curve", 1, len(x), x, y, MILLION, at, by_gsl))
        report("`e01bff`, the same", "GSL", times, targets[1], agree(many["pf"], by_gsl, 1e-2))
