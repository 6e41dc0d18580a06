"""Rational functions against exact fractions, polynomials against NumPy, yield curves against their
definition, and grids against SciPy."""

import itertools
import math
import unittest
from fractions import Fraction

import numpy as np
from numpy.polynomial import Chebyshev
from scipy.interpolate import BarycentricInterpolator, RegularGridInterpolator
from scipy.linalg import null_space

import jobs


def exact_null_vectors(rows, columns):
    rows, pivots = [list(map(Fraction, row)) for row in rows], []
    for j in range(columns):
        k = len(pivots)
        i = next((i for i in range(k, len(rows)) if rows[i][j]), None)
        if i is not None:
            rows[i], rows[k] = rows[k], [value / rows[i][j] for value in rows[i]]
            rows = [row if row is rows[k] else [p - row[j] * q for p, q in zip(row, rows[k])]
                    for row in rows]
            pivots.append(j)
    return [[-rows[pivots.index(j)][free] if j in pivots else int(j == free)
             for j in range(columns)] for free in range(columns) if free not in pivots]


def at(powers, x):
    return sum(c * x**k for k, c in enumerate(powers))


class Rational(unittest.TestCase):
    def test_interpolants_and_their_poles(self):
        rng, unattainable, poles = np.random.default_rng(1), 0, 0
        for _ in range(1500):
            n = int(rng.integers(1, 8))
            x, f = rng.permutation(9)[:n].tolist(), rng.integers(-2, 3, n).tolist()
            top = n // 2 + 1
            # The first null vector has the least denominator.
            null = exact_null_vectors([[t**k for k in range(top)]
                                       + [-v * t**k for k in range(n + 1 - top)]
                                       for t, v in zip(x, f)], n + 1)[0]
            p, q = null[:top], null[top:]
            exists = all(at(q, t) for t in x)
            fit = jobs.e01raf(np.array(x, float), np.array(f, float))()
            self.assertEqual(fit["ifail"], 0 if exists else 3, (x, f))
            unattainable += not exists
            for t in (Fraction(k, 2) for k in range(-2, 19) if exists):
                value = jobs.e01rbf(fit, float(t))()
                if at(q, t):
                    self.assertAlmostEqual(value["f"], at(p, t) / at(q, t), delta=1e-7, msg=(x, f))
                else:
                    poles += 1
                    self.assertTrue(value["ifail"] == 1 or abs(value["f"]) > 1e10)
        self.assertGreater(unattainable, 100)
        self.assertGreater(poles, 20)

    def test_smooth_functions_between_the_points(self):
        for function, n in itertools.product((np.exp, np.tan, np.log1p), (15, 30, 50)):
            x = np.linspace(0, 1.5, n)
            fit = jobs.e01raf(x, function(x))()
            for t in x[1:] - x[1] / 2:
                self.assertAlmostEqual(jobs.e01rbf(fit, t)()["f"], function(t), delta=1e-9)

    def test_pade(self):
        rng, singular = np.random.default_rng(2), 0
        for _ in range(1500):
            top, m = map(int, rng.integers(0, 5, 2))
            c = rng.integers(-2, 3, top + m + 1).tolist()
            null = exact_null_vectors([[c[top + i - k] if top + i >= k else 0
                                        for k in range(m, -1, -1)] for i in range(1, m + 1)], m + 1)
            fit, b = jobs.e02raf(np.array(c, float), top + 1, m + 1)(), null[0][::-1]
            self.assertEqual(fit["ifail"], 0 if b[0] else 2, c)
            singular += not b[0]
            if b[0]:
                np.testing.assert_allclose(fit["b"], np.array(b, float), atol=1e-11)
                np.testing.assert_allclose(fit["a"], np.convolve(fit["b"], c)[:top + 1], atol=1e-11)
        self.assertGreater(singular, 100)
        fit = jobs.e02raf(np.array([1 / math.factorial(k) for k in range(41)]), 21, 21)()
        self.assertAlmostEqual(jobs.e02rbf(fit["a"], fit["b"], 3.0)()["ans"], math.exp(3), 11)
        for ratio in rng.normal(size=50):
            self.assertEqual(jobs.e02raf(ratio**np.arange(5), 3, 3)()["ifail"], 2)


def series(a, domain):
    return Chebyshev(np.r_[a[0] / 2, a[1:]], domain)


def conditions(x, orders, terms, domain):
    return np.array([[Chebyshev.basis(j, domain).deriv(k)(t) for j in range(terms)]
                     for t, order in zip(x, orders) for k in range(order + 1)])


class Polynomials(unittest.TestCase):
    def test_derivatives_are_met_without_a_warning(self):
        rng = np.random.default_rng(3)
        for _ in range(400):
            m = int(rng.integers(1, 6))
            x, orders = 2 + 0.3 * rng.permutation(11)[:m], rng.integers(0, 3, m)
            y = rng.normal(size=m + orders.sum())
            fit = jobs.e01aef(x, orders, y, 2.0, 5.0)()
            self.assertEqual(fit["ifail"], 0)
            rows, a = conditions(x, orders, len(y), (2, 5)), series(fit["a"], (2, 5)).coef
            self.assertLess(np.abs(rows @ a - y).max(), 1e-14 * (np.abs(rows) @ np.abs(a)).max())

    def test_high_degrees(self):
        x = np.cos(np.pi * np.arange(60) / 59)
        fit = jobs.e01aef(x, np.ones(60, int), np.c_[np.sin(9 * x), 9 * np.cos(9 * x)].ravel(),
                          -1.0, 1.0)()
        between = np.linspace(-1, 1, 999)
        self.assertEqual(fit["ifail"], 0)
        for a in fit["a"], jobs.e02aff(np.sin(9 * x))()["a"]:
            np.testing.assert_allclose(series(a, (-1, 1))(between), np.sin(9 * between), atol=1e-13)

    def test_hopeless_conditions_are_reported(self):
        y = np.random.default_rng(4).normal(size=120)
        codes = set()
        for itmax in 1, 10:
            fit = jobs.e01aef(np.linspace(0, 1, 12), np.full(12, 9), y, 0.0, 1.0)
            fit["itmax"] = itmax
            codes.add(fit()["ifail"])
            self.assertEqual(fit["ifail"] == 0, fit["wrk"][:10].max() < 1)
        self.assertIn(4, codes)

    def test_constrained_fits(self):
        rng = np.random.default_rng(5)
        for _ in range(100):
            xf, orders = rng.permutation(5)[:2] / 2, rng.integers(0, 3, 2)
            fixed = jobs.e01aef(xf, orders, rng.normal(size=2 + orders.sum()), 0.0, 2.0)
            x, y = np.sort(rng.uniform(0, 2, 40)), rng.normal(size=40)
            w = rng.normal(size=40) * (rng.random(40) < 0.9)
            n = fixed["n"]
            fit = jobs.e02agf((x, np.where(w == 0, np.nan, y), w), fixed, n + 4)()
            for degree in range(n, n + 5):
                rows = conditions(xf, orders, degree + 1, (0, 2))
                design = np.polynomial.chebyshev.chebvander(x - 1, degree) * w[:, None]
                a, free = np.linalg.lstsq(rows, fixed["y"], None)[0], null_space(rows)
                a += free @ np.linalg.lstsq(design @ free, w * y - design @ a, None)[0]
                np.testing.assert_allclose(series(fit["a"][:degree + 1, degree], (0, 2)).coef, a,
                                           atol=1e-8 * np.abs(a).max())
                freedom = np.count_nonzero(w) + n - degree - 1
                self.assertAlmostEqual(fit["s"][degree] * freedom**0.5
                                       / np.linalg.norm(w * y - design @ a), 1, 7)

    def test_everett(self):
        rng = np.random.default_rng(6)
        for n in range(1, 9):
            table, p = rng.normal(size=2 * n), rng.uniform(-1, 1)
            self.assertAlmostEqual(jobs.e01abf(table, p)()["g"][-1],
                                   BarycentricInterpolator(np.arange(1 - n, n + 1), table)(p), 12)


class YieldCurves(unittest.TestCase):
    def test_defining_properties(self):
        rng = np.random.default_rng(7)
        for trial in range(400):
            n, negfor, yfor = int(rng.integers(2, 9)), trial % 2 == 0, trial % 3 == 0
            widths, means = rng.uniform(0.1, 5, n), rng.uniform(-2 * negfor, 6, n)
            x = np.cumsum(widths)
            rates, mix = np.cumsum(widths * means) / x, rng.permutation(n)
            lam = (0.0, 0.2, 1.0)[trial // 6 % 3]
            curve = jobs.e01cef(x[mix], (means if yfor else rates)[mix], lam, negfor, yfor)()
            np.testing.assert_allclose(jobs.e01cff(curve, x)()["val"], rates, atol=1e-13)
            t = np.linspace(-1, x[-1] + 2, 4001)
            dense = jobs.e01cff(curve, t)()
            self.assertTrue(negfor or dense["fwd"].min() >= 0)
            # The forward rate is the derivative of the area, and has no jump.
            below, above = (jobs.e01cff(curve, t + step)() for step in (-1e-7, 1e-7))
            slopes = ((t + 1e-7) * above["val"] - (t - 1e-7) * below["val"]) / 2e-7
            np.testing.assert_allclose(slopes, dense["fwd"], atol=1e-4)
            k = np.abs(np.diff(dense["fwd"])).argmax()
            closer = jobs.e01cff(curve, np.linspace(t[k], t[k + 1], 4001))()["fwd"]
            self.assertLess(np.abs(np.diff(closer)).max(), 0.1 * np.ptp(closer))
            sides = [jobs.e01cff(curve, np.append(x, 0) + h)()["fwd"] for h in (-1e-12, 1e-12)]
            np.testing.assert_allclose(*sides, atol=1e-5)
            for i in range(1, n - 1):
                if means[i - 1] < means[i] < means[i + 1]:
                    inside = dense["fwd"][(t > x[i - 1]) & (t < x[i])]
                    setback = np.maximum.accumulate(inside) - inside
                    self.assertLessEqual(setback.max(), (means[i + 1] - means[i - 1]) / 2048)

    def test_level_stretches(self):
        curve = jobs.e01cef(np.arange(5.0), np.array([9.0, 2, 2, 5, 5]), 0.2, yfor=True)()
        np.testing.assert_allclose(jobs.e01cff(curve, np.array([0.5, 1.5, 2.5, 3.5, 4.0]))()["val"],
                                   [2, 2, 2.6, 11.5 / 3.5, 3.5], atol=1.5 / 2048)
        self.assertLess(np.ptp(jobs.e01cff(curve, np.array([2 - 1e-9, 2 + 1e-9]))()["fwd"]), 1e-4)


class Grids(unittest.TestCase):
    def test_each_method(self):
        rng = np.random.default_rng(8)
        for trial in range(300):
            shape, uniform = rng.integers(2, 7, rng.integers(2, 6)), trial % 2 == 0
            axes = [np.linspace(-1, 2, n) if uniform else np.sort(rng.normal(size=n))
                    for n in shape]
            v = rng.normal(size=shape)
            point = np.array([rng.choice([rng.uniform(a[0], a[-1]), a[0], a[-1]], p=[.8, .1, .1])
                              for a in axes])
            self.assertAlmostEqual(jobs.e01zaf(axes, v, point, 2, uniform)()["ans"],
                                   RegularGridInterpolator(axes, v)(point)[0], 12)
            cells = [np.searchsorted(a[1:-1], p, "right") for a, p in zip(axes, point)]
            k = min(2, *(min(j + 1, n - 1 - j) for j, n in zip(cells, shape)))
            near = np.ix_(*(range(j + 1 - k, j + 1 + k) for j in cells))
            weights = 1 / sum(np.abs(a[i] - p)**3 + 1e-200 for a, i, p in zip(axes, near, point))
            mean = jobs.e01zaf(axes, v, point, 1, uniform)()
            self.assertEqual(mean["ifail"], 0 if k == 2 else 101)
            self.assertAlmostEqual(mean["ans"], np.average(v[near], weights=weights), 12)
            if uniform:
                def quadratic(x):
                    return math.prod(1 + t + (n > 2) * t * t for t, n in zip(x, shape))
                cubic = jobs.e01zaf(axes, quadratic(np.ix_(*axes)), point, 3, True)()
                self.assertAlmostEqual(cubic["ans"], quadratic(point), 9)

    def test_the_weights_of_keys(self):
        v, lines = np.outer([0, 0, 0, 16.0, 0, 0], np.ones(2)), [np.arange(6.0), np.arange(2.0)]
        self.assertEqual([jobs.e01zaf(lines, v, np.array([t, 0.5]), 3, True)()["ans"]
                          for t in (1.5, 2.5)], [-1, 9])


if __name__ == "__main__":
    unittest.main()
