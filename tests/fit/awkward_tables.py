"""Tables that span many decades, have many derivatives, negative rates or masked nodes."""

import itertools
import unittest

import numpy as np

import jobs
from awkward_meshes import SINGLE
from compare_approximations import series


class Tables(unittest.TestCase):
    def test_fractions_over_many_decades(self):
        for function, (low, high) in ((np.exp, (-20, 20)), (np.exp, (0, 30)), (np.cosh, (-9, 25)),
                                      (lambda x: np.exp(-x * x), (0, 5))):
            for n in range(8, 61):
                x = np.linspace(low, high, n)
                f = function(x)
                fit = jobs.e01raf(x, f)()
                with self.subTest(low=low, high=high, n=n):
                    self.assertEqual(fit["ifail"], 0)
                    np.testing.assert_allclose([jobs.e01rbf(fit, t)()["f"] for t in x], f, 0,
                                               1e-11 * f.max())

    def test_success_means_that_the_values_are_met(self):
        rng, codes = np.random.default_rng(0), []
        for m, order, is_smooth in itertools.product((3, 6, 10, 14), range(7), (False, True)):
            x = np.linspace(-1, 1, m)
            y = (np.sin(x[:, None] + np.pi / 2 * np.arange(order + 1)) if is_smooth
                 else rng.normal(size=(m, order + 1)))
            call = jobs.e01aef(x, np.full(m, order), y.ravel(), -1.0, 1.0)
            for fit, tolerance in (call.in_single(SINGLE)(), 5e-3), (call(), 2e-7):
                miss = np.abs(series(fit["a"].astype(float), (-1, 1))(x) - y[:, 0]).max()
                codes.append(fit["ifail"])
                with self.subTest(m=m, order=order, is_smooth=is_smooth, tolerance=tolerance):
                    self.assertIn(fit["ifail"], (0, 4, 5))
                    self.assertTrue(fit["ifail"] or miss < tolerance, miss)
                    if m * (order + 1) <= 12:
                        self.assertEqual(fit["ifail"], 0)
        self.assertGreater(np.count_nonzero(codes), 10)

    def test_a_fit_that_cannot_hold_its_conditions_is_refused(self):
        rng, x = np.random.default_rng(3), np.linspace(-1, 1, 50)
        for order, code in (1, 0), (6, 7):
            y = rng.normal(size=10 * (order + 1))
            fixed = jobs.e01aef(np.linspace(-0.9, 0.9, 10), np.full(10, order), y, -1.0, 1.0)
            self.assertEqual(jobs.e02agf((x, x, np.ones(50)), fixed, len(y) + 1)()["ifail"], code)

    def test_negative_rates_make_no_sawtooth(self):
        rng, terms = np.random.default_rng(1), np.array([1.0, 2, 3, 5, 7, 10])
        t = np.linspace(0, 10, 1001)
        np.testing.assert_allclose(
            jobs.e01cff(jobs.e01cef(terms, np.full(6, -0.5), 0.2)(), t)()["fwd"], -0.5, 1e-14)
        for _ in range(100):
            means = rng.uniform(-2, 1, 6)
            limited, free, negative = (
                jobs.e01cff(jobs.e01cef(terms, y, 0.2, negfor, True)(), t)()["fwd"]
                for y, negfor in ((means, False), (means - 1, True), (means - 1, False)))
            self.assertGreaterEqual(limited[means[np.searchsorted(terms, t)] > 0].min(initial=0), 0)
            np.testing.assert_array_equal(negative, free)

    def test_a_node_of_a_uniform_grid_ignores_masked_neighbours(self):
        rng = np.random.default_rng(2)
        for _ in range(60):
            axes = [rng.choice([0, -24, 5e5]) + rng.choice([1, 0.1, 1 / 3]) * np.arange(n)
                    for n in rng.integers(5, 102, 2)]
            i, j = (rng.integers(0, len(axis)) for axis in axes)
            v = np.full([len(axis) for axis in axes], np.nan)
            v[i, j] = 15
            for method in 1, 2, 3:
                call = jobs.e01zaf(axes, v, np.array([axes[0][i], axes[1][j]]), method, True)
                call["k"] = 1
                self.assertEqual((call()["ifail"], call["ans"]), (0, 15))


if __name__ == "__main__":
    unittest.main()
