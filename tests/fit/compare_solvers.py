"""The three solvers of linear equations, against SciPy's linprog on seeded problems."""

import itertools
import os
import unittest

import numpy as np
from scipy.optimize import linprog

import jobs

TRIALS = int(os.environ.get("KNOTWORK_TRIALS", 1200))
KINDS = "normal integers repeated dependent exact mostly_exact powers weighted sparse".split()


def problems(seed, least=1):
    """Every other one is to be solved with its columns scaled by up to 1e40."""
    rng = np.random.default_rng(seed)
    for trial, kind in zip(range(TRIALS), itertools.cycle(KINDS)):
        n = int(rng.integers(least, 8))
        m = n + int(rng.integers(0, 300 if trial % 25 == 0 else 25))
        a, b = rng.integers(-2, 3, (m, n)) * 1.0, rng.integers(-3, 4, m) * 1.0
        if kind in ("normal", "weighted"):
            weights = 10**rng.uniform(-2, 2, m) if kind == "weighted" else np.ones(m)
            a, b = rng.normal(size=(m, n)) * weights[:, None], rng.standard_cauchy(m) * weights
        elif kind == "repeated":
            rows = rng.integers(0, max(m // 3, 1), m)
            a, b = a[rows], b[rows] + (rng.random(m) < 0.3)
        elif kind == "dependent":
            rank = max(n - 2, 1)
            a = a[:, :rank] @ rng.normal(size=(rank, n))
        elif kind in ("exact", "mostly_exact"):
            b = a @ rng.normal(size=n) + (kind != "exact") * b * (rng.random(m) < 0.3)
        elif kind == "powers":
            t = np.linspace(-1, 1, m)
            a, b = np.vander(t, n), np.round(np.abs(t), 1)
        elif kind == "sparse":
            a, b = a * (rng.random((m, n)) < 0.3), b * (rng.random(m) < 0.5)
        scales = 10**rng.uniform(-40, 40, n) if trial % 2 else np.ones(n)
        yield f"{trial}, {kind}", rng, a, b, scales


def least_sum(a, b, c=None, d=None):
    """None if the constraints contradict each other."""
    (m, n), eye = a.shape, np.eye(len(b))
    limits = {} if c is None else dict(A_ub=np.hstack([-c, np.zeros((len(d), 2 * m))]), b_ub=-d)
    result = linprog(np.r_[np.zeros(n), np.ones(2 * m)], A_eq=np.hstack([a, eye, -eye]), b_eq=b,
                     bounds=[(None, None)] * n + [(0, None)] * (2 * m), **limits,
                     options=dict(primal_feasibility_tolerance=1e-9))
    assert result.status in (0, 2)
    return result.fun if result.status == 0 else None


def least_largest(a, b):
    ones = np.ones((len(b), 1))
    return linprog(np.r_[np.zeros(a.shape[1]), 1], np.block([[a, -ones], [-a, -ones]]),
                   np.r_[b, -b], bounds=(None, None)).fun


class Solvers(unittest.TestCase):
    def check_optimum(self, name, found, best, b):
        self.assertAlmostEqual(found, best, delta=1e-7 * best + 1e-11 * np.abs(b).max(), msg=name)

    def check_unconstrained(self, seed, solver, norm, order, reference):
        ties = 0
        for name, rng, a, b, scales in problems(seed):
            fit = solver(a * scales, b)()
            self.assertIn(fit["ifail"], (0, 1), name)
            self.assertEqual(fit["irank"], np.linalg.matrix_rank(a), name)
            x = fit["x"] * scales
            np.testing.assert_allclose(fit["b"], b - a @ x, atol=1e-10 * np.abs(b).max())
            self.check_optimum(name, fit[norm], np.linalg.norm(b - a @ x, order), b)
            self.check_optimum(name, fit[norm], reference(a, b), b)
            ties += fit["ifail"]
            if fit["ifail"] == 0:  # then another route must lead to the same point
                rows, columns = rng.permutation(len(b)), rng.permutation(len(x))
                other = solver(a[rows][:, columns], -b[rows])()["x"]
                np.testing.assert_allclose(-other, x[columns], 1e-7, 1e-8, err_msg=name)
            elif name.endswith(("normal", "weighted")):
                self.fail(f"{name}: a needless warning")
        self.assertGreater(ties, TRIALS // 10)

    def test_least_sum(self):
        self.check_unconstrained(1, jobs.e02gaf, "resid", 1, least_sum)

    def test_least_largest(self):
        self.check_unconstrained(2, jobs.e02gcf, "resmax", np.inf, least_largest)

    def test_constraints(self):
        contradictions = 0
        for name, rng, a, b, scales in problems(3, least=2):
            n, count = a.shape[1], rng.integers(1, 12)
            c = rng.integers(-2, 3, (count, n)) * 1.0
            for rows in a, c:
                rows[~rows.any(axis=1), 0] = 1
            d = c @ rng.integers(-2, 3, n) - rng.integers(0, 2, count)
            # Redundant, opposite, and perhaps contradictory.
            c = np.vstack([c, 3 * c[0], -c[-1], -c[:2].sum(axis=0)])
            d = np.r_[d, 3 * d[0], -d[-1] - rng.integers(0, 2), -d[:2].sum() + rng.integers(-3, 2)]
            c, d = c[c.any(axis=1)], d[c.any(axis=1)]
            fit = jobs.e02gbf(a * scales, b, c * scales, d)
            fit["x"] = rng.integers(-1, 2, n) / scales
            best, x = least_sum(a, b, c, d), fit()["x"] * scales
            self.assertEqual(fit["ifail"], best is None, name)
            contradictions += best is None
            if best is not None:
                self.check_optimum(name, fit["el1n"], best, np.append(b, d))
                self.check_optimum(name, np.abs(b - a @ x).sum(), best, np.append(b, d))
                self.assertGreater((c @ x - d).min(), -1e-10, name)
                gaps = np.abs(np.append(b - a @ x, d - c @ x))
                self.assertLess(gaps[fit["indx"][:fit["k"]] - 1].max(), 1e-9, name)
        self.assertGreater(contradictions, TRIALS // 10)

    def test_ill_conditioned_columns_and_wild_values(self):
        t = np.linspace(0, 1, 400)
        y = np.sin(9 * t) + np.abs(t - 0.3)
        for n in 8, 12, 14:
            powers = np.vander(t, n)
            chebyshev = np.polynomial.chebyshev.chebvander(2 * t - 1, n - 1)
            for solver, norm, best in ((jobs.e02gaf, "resid", least_sum(chebyshev, y)),
                                       (jobs.e02gcf, "resmax", least_largest(chebyshev, y))):
                fit = solver(powers, y)()
                self.assertEqual((fit["ifail"], fit["irank"]), (0, n))
                self.assertAlmostEqual(fit[norm] / best, 1, delta=1e-5)
        wild = 2 + 3 * t + 1e30 * (np.arange(400) % 9 == 4)
        np.testing.assert_allclose(jobs.e02gaf(np.vander(t, 2), wild)()["x"], [3, 2], 1e-13)

    def test_screening_changes_nothing(self):
        """A column of zeros makes the screen give up, so that the whole problem is solved."""
        rng, m = np.random.default_rng(5), 40000
        t = np.linspace(0, 1, m)
        rare = np.c_[np.ones(m), t, np.arange(m) == 777]
        for a, b in ((np.vander(t, 6), np.exp(t)), (np.vander(t, 3), rng.standard_cauchy(m)),
                     (rng.standard_cauchy((m, 4)), rng.normal(size=m)), (rare, rng.random(m)),
                     (rng.integers(0, 3, (m, 5)) * 1.0, rng.integers(0, 5, m) * 1.0)):
            for solver, norm in (jobs.e02gaf, "resid"), (jobs.e02gcf, "resmax"):
                fit, whole = solver(a, b)(), solver(np.c_[a, np.zeros(m)], b)()
                self.assertEqual(fit["irank"], a.shape[1])
                self.assertAlmostEqual(fit[norm] / whole[norm], 1, delta=1e-9)
                np.testing.assert_allclose(fit["b"], b - a @ fit["x"], atol=1e-10)
                self.assertEqual(solver(a, np.where(np.arange(m) == 9, np.nan, b))()["ifail"], 3)

    def test_many_ties_take_few_steps(self):
        rng = np.random.default_rng(4)
        a, x = rng.integers(0, 2, (40000, 12)) * 1.0, rng.integers(-2, 3, 12)
        noise = rng.integers(-1, 2, len(a))
        for solver in jobs.e02gaf, jobs.e02gcf:
            for b in a @ x * 1.0, a @ x + noise, np.zeros(len(a)):
                fit = solver(a, b)()
                self.assertLess(fit["iter"], 400)
                np.testing.assert_allclose(fit["x"], x * b.any(), atol=1e-12)


if __name__ == "__main__":
    unittest.main()
