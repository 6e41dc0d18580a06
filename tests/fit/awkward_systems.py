"""The linear solvers on badly scaled and degenerate problems. The optimum is linprog's, on a well
scaled form of the same problem."""

import os
import unittest

import numpy as np
from numpy.polynomial.chebyshev import chebvander
from scipy.interpolate import BSpline

import jobs
from awkward_meshes import SINGLE
from compare_solvers import least_largest, least_sum, problems

TRIALS = int(os.environ.get("KNOTWORK_TRIALS", 300))


class Systems(unittest.TestCase):
    def check(self, name, rng, a, b, c, d, decades):
        """Scales the columns, the constraints and the right-hand side by up to so many decades."""
        columns, rows, size = (10**rng.uniform(-decades, decades, k)
                               for k in (a.shape[1], len(d), 1))
        fit = jobs.e02gbf(a * columns, b * size, c * columns * rows[:, None], d * rows * size)()
        best, x = least_sum(a, b, c, d), fit["x"] * columns / size
        self.assertEqual(fit["ifail"], best is None, name)
        if best is not None:
            self.assertLess((d - c @ x).max(), 1e-9 * max(1, np.abs(x).max()), name)
            self.assertAlmostEqual(np.abs(b - a @ x).sum(), best, delta=1e-6 * (1 + best), msg=name)
        return best is None

    def test_equalities_and_repeats_under_any_scaling(self):
        contradictions = 0
        for _, (name, rng, a, b, _) in zip(range(2 * TRIALS), problems(6, least=2)):
            n = a.shape[1]
            c = rng.normal(size=(n + 2, n)) * (rng.random((n + 2, n)) < 0.6)
            for rows in a, c:
                rows[~rows.any(axis=1), 0] = 1
            equalities = rng.integers(1, n + 1)
            d = c @ rng.integers(-1, 2, n) - (np.arange(n + 2) >= equalities) * rng.uniform(-0.3, 1)
            c, d = (np.concatenate([v, -v[:equalities], v[::2]]) for v in (c, d))
            with self.subTest(name):
                contradictions += self.check(name, rng, a, b, c, d, rng.choice([0, 3, 30]))
        self.assertGreater(contradictions, TRIALS // 30)

    def test_a_cubic_in_calendar_years_through_fixed_points(self):
        for m in range(40, 80):
            u = np.linspace(0, 1, m)
            y = np.tanh(8 * u - 4) + np.random.default_rng(m).normal(1, 0.05, m)
            for places, factor in ([0.0, 1.0], 1), ([1.0], 1), ([0.37], 3), ([0.1, 0.5, 0.8], 0.7):
                def problem(start, length):
                    c, d = np.vander(start + length * np.array(places), 4), np.exp(places)
                    return (np.vander(start + length * u, 4), y, np.r_[c, -factor * c],
                            np.r_[d, -factor * d])
                a, _, c, d = problem(1950, 70)
                fit = jobs.e02gbf(a, y, c, d)()
                with self.subTest(m=m, places=places):
                    self.assertEqual(fit["ifail"], 0)
                    self.assertLess((d - c @ fit["x"]).max(), 1e-7)
                    self.assertAlmostEqual(np.abs(y - a @ fit["x"]).sum()
                                           / least_sum(*problem(0, 1)), 1, 6)

    def test_a_spline_whose_data_stop_just_past_a_knot(self):
        rng, knots = np.random.default_rng(7), np.r_[0, 0, 0, np.arange(11) / 10, 1, 1, 1]
        for trial in range(TRIALS):
            end = rng.integers(2, 9) / 10 + rng.choice([0, 1e-16, 1e-12, 1e-8, 1e-6, 1e-3])
            t = np.linspace(0, end, 40)
            a = BSpline.design_matrix(t, knots, 3).toarray()
            y = np.sqrt(t) + rng.normal(0, 0.05, 40)
            # Rising or concave, with ends of 0 or more, and a limit that may contradict that.
            order, limit = rng.integers(1, 3), rng.choice([1, 1, 0.5, -0.1])
            c = np.r_[np.diff(np.eye(13), order, axis=0) * (3 - 2 * order), np.eye(13)[[0, -1]],
                      -np.eye(13)[-1:]]
            with self.subTest(trial):
                self.check(end, rng, a, y, c, np.r_[np.zeros(len(c) - 1), -limit], trial % 2 * 20)

    def test_constraints_with_tiny_entries(self):
        rng, knots = np.random.default_rng(8), np.r_[0, 0, 0, np.arange(11) / 10, 1, 1, 1]
        for trial in range(TRIALS // 3):
            t = np.sort(np.r_[0, 1, rng.random(70)])
            a, c = (BSpline.design_matrix(v, knots, 3).toarray() for v in (t, 0.05 * np.arange(21)))
            y = np.maximum(np.sin(9 * t), 0) + trial % 3 * rng.normal(0, 0.05, len(t))
            d = np.full(21, rng.choice([0, 1e-30]))
            if trial % 4 > 1:  # rising too
                c, d = np.r_[c, np.diff(np.eye(13), axis=0)], np.r_[d, np.zeros(12)]
                y = np.where(t > 0.5, y + t, 0)
            with self.subTest(trial):
                self.check("", rng, a, y, c, d, trial % 2 * 20)

    def test_an_envelope_takes_few_steps(self):
        for m in 300, 20_000, 50_000:
            t = np.linspace(-1, 1, m)
            a, y = chebvander(t, 7), np.exp(3 * t)
            fit = jobs.e02gbf(a, y, a, y)
            fit["mxs"] = 100
            self.assertEqual(fit()["ifail"], 0)
            self.assertGreater((a @ fit["x"] - y).min(), -1e-12)
            # The least mean height above the curve: the multipliers of the contacts are positive.
            contacts = np.argsort(np.abs(a @ fit["x"] - y))[:8]
            self.assertLess((a @ fit["x"] - y)[contacts].max(), 1e-12)
            self.assertGreater(np.linalg.solve(a[contacts].T, a.sum(0)).min(), 0)

    def test_many_constraints(self):
        rng = np.random.default_rng(9)
        for trial in range(TRIALS // 10):
            t, s = np.linspace(-1, 1, rng.integers(10, 150)), np.linspace(-1, 1, 400)
            n, rate = rng.integers(3, 9), rng.uniform(1, 4)
            c, d = chebvander(s, n - 1), np.exp(rate * s)
            with self.subTest(trial):
                self.check("", rng, chebvander(t, n - 1), np.exp(rate * t) - trial % 3,
                           np.r_[c, -c[:1]], np.r_[d, -d[0] - trial % 2], 10)

    def test_weighted_equations(self):
        for _, (name, rng, a, b, scales) in zip(range(TRIALS), problems(10)):
            w = 10**rng.uniform(-2, 2, len(b))
            a, b, size = a * w[:, None], b * w, 10**rng.uniform(-30, 30)
            for solver, order, best in ((jobs.e02gaf, 1, least_sum),
                                        (jobs.e02gcf, np.inf, least_largest)):
                fit = solver(a * scales, b * size)()
                with self.subTest(name):
                    self.assertIn(fit["ifail"], (0, 1))
                    self.assertLessEqual(np.linalg.norm(b - a @ (fit["x"] * scales / size), order),
                                         best(a, b) * (1 + 1e-6) + 1e-7 * np.abs(b).max())

    def test_wild_weights_do_not_upset_the_constraints(self):
        for _, (name, rng, a, b, scales) in zip(range(2 * TRIALS), problems(13, least=2)):
            w, c = 10**rng.uniform(-20, 20, len(b)), rng.normal(size=(2, a.shape[1]))
            a[~a.any(axis=1), 0] = 1
            c, d = np.r_[c, -c[:1]], np.array([1.0, -1, -1])
            fit = jobs.e02gbf(a * w[:, None] * scales, b * w, c * scales, d)()
            x = fit["x"] * scales
            with self.subTest(name):
                self.assertEqual(fit["ifail"], 0)
                self.assertLess((d - c @ x).max(), 1e-9 * max(1, np.abs(x).max()))

    def test_rounding_to_4_bytes_makes_no_contradiction(self):
        rng = np.random.default_rng(11)
        for _ in range(TRIALS // 3):
            a, c, x = rng.normal(size=(20, 3)), rng.normal(size=(5, 3)), rng.normal(size=3)
            c = np.r_[c, -c]  # five equalities that meet at a point
            fit = jobs.e02gbf(a, rng.normal(size=20), c, c @ x).in_single(SINGLE)()
            self.assertEqual(fit["ifail"], 0)
            np.testing.assert_allclose(fit["x"], x, atol=1e-4)

    def test_calls_of_one_step_each_reach_the_optimum(self):
        rng = np.random.default_rng(12)
        for trial in range(TRIALS // 5):
            problem = (rng.normal(size=(30, 4)), rng.normal(size=30), rng.normal(size=(6, 4)),
                       -rng.random(6) / 5)
            fit = jobs.e02gbf(*problem)
            fit = fit.in_single(SINGLE) if trial % 2 else fit
            for fit["mxs"], fit["ifail"] in [(1, 1)] * 40:
                if fit()["ifail"] != 2:
                    break
            self.assertEqual(fit["ifail"], 0)
            self.assertAlmostEqual(fit["el1n"] / least_sum(*problem), 1, 5)


if __name__ == "__main__":
    unittest.main()
