"""Chebyshev curves and surfaces."""

import numpy as np
from numpy.polynomial import chebyshev

import jobs
from fortran import Reals, reals
from harness import agree, native, race, report

MILLION = 1_000_000


def line_by_line(x: Reals, y: Reals, f: Reals, degree: int) -> Reals:
    rows = np.array([chebyshev.chebfit(*line, degree) for line in zip(x, f)])
    return np.transpose(chebyshev.chebfit(y, rows, degree))


def polynomials() -> None:
    rng = np.random.default_rng(1)
    x = np.concatenate([[-1], np.sort(rng.uniform(-1, 1, MILLION - 2)), [1]])
    y, w = np.sin(9 * x) + 0.1 * rng.normal(size=MILLION), np.ones(MILLION)
    fit = jobs.e02adf(x, y, w, 20)
    report("`e02adf`, a million points, degree 20", "NumPy",
           race(fit, lambda: chebyshev.chebfit(x, y, 20, w=w)), 25,
           agree(jobs.plain(fit["a"][:, 20]), chebyshev.chebfit(x, y, 20), 1e-12))

    y = np.linspace(-1, 1, 1000)
    x = np.tile(y, (1000, 1))
    f = np.exp(x * y[:, None]) + 0.1 * rng.normal(size=x.shape)
    fit = jobs.e02caf(x, y, f, np.ones_like(x), (8, 8))
    report("`e02caf`, 1000 lines of 1000 points, degrees 8", "NumPy",
           race(fit, lambda: line_by_line(x, y, f, 8)), 25,
           agree(jobs.plain(fit["a"]), line_by_line(x, y, f, 8), 1e-12))

    a, lines, image = fit["a"], np.linspace(-1, 1, 2000), np.zeros((2000, 2000))
    times = race(native("e02cbf_image", 8, a, 2000, lines, image),
                 lambda: chebyshev.chebgrid2d(lines, lines, a))
    report("`e02cbf`, a 2000 × 2000 image of that, a line a call", "NumPy", times, 5,
           agree(image.T, chebyshev.chebgrid2d(lines, lines, jobs.plain(a)), 1e-13))

    a, at = rng.normal(size=11), rng.uniform(-1, 1, MILLION)
    values, by_gsl = reals(MILLION), reals(MILLION)
    for name in "e02aef", "e02akf":
        times = race(native(f"{name}_one_per_call", 11, a, MILLION, at, values),
                     native("gsl_series", 11, a, MILLION, at, by_gsl))
        report(f"`{name}`, degree 10, a million points, one a call", "GSL", times, 1,
               agree(values, by_gsl, 1e-13))
