"""The Python package, against SciPy, NumPy and exact mathematics."""

import pickle
import subprocess
import sys
import threading
import time
import unittest
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from scipy import interpolate, optimize

import knotwork
from jobs import franke
from knotwork import nag
from pickled_fits import check_samples

RNG = np.random.default_rng(7)
X, Y = RNG.random((2, 600))
Z = franke(X, Y) + 0.01 * RNG.normal(size=600)
LINES = np.linspace(0.1, 0.9, 9)
T = np.sort(X)
SIGNAL = np.sin(9 * T) + 0.1 * RNG.normal(size=600)


class Case(unittest.TestCase):
    def setUp(self):
        warnings.simplefilter("error")


class Values(Case):
    def test_surfaces_and_derivatives_are_those_of_bisplev(self):
        surface = knotwork.smooth_surface(X, Y, Z, sigma=0.012)
        assert_allclose(np.sum((surface(X, Y) - Z)**2), 600 * 0.012**2, rtol=1e-3)
        for dx, dy in np.ndindex(3, 3):
            expected = interpolate.bisplev(LINES, LINES[:5], surface.tck, dx, dy)
            for got in (surface(LINES[:, None], LINES[:5], dx=dx, dy=dy),
                        surface.grid(LINES[::-1], LINES[:5], dx=dx, dy=dy)[::-1]):
                assert_allclose(got, expected, atol=1e-10 * np.abs(expected).max())

    def test_given_knots_give_fitpacks_fits(self):
        w, knots = 1 + X, [0.3, 0.6]
        theirs = interpolate.LSQBivariateSpline(X, Y, Z, knots, [0.5], w)
        assert_allclose(knotwork.fit_surface(X, Y, Z, knots, [0.5], w=w).grid(LINES, LINES),
                        theirs(LINES, LINES), atol=1e-12)
        curve = knotwork.fit_curve(T, SIGNAL, knots, w=w)
        theirs = interpolate.LSQUnivariateSpline(T, SIGNAL, knots, w)
        for order in range(4):
            assert_allclose(curve(LINES, dx=order), theirs(LINES, order), rtol=1e-9)
        assert_allclose(curve.integral(), theirs.integral(T[0], T[-1]))
        assert_allclose(interpolate.splev(LINES, curve.tck), curve(LINES))

    def test_interpolants(self):
        at, z = np.linspace(0.1, 0.9, 50), franke(LINES[:, None], LINES[:6])
        assert_allclose(knotwork.interpolate_curve(LINES[::-1], z[::-1, 0])(at),
                        interpolate.CubicSpline(LINES, z[:, 0])(at))
        assert_allclose(knotwork.interpolate_monotone(LINES, z[:, 0])(at),
                        interpolate.PchipInterpolator(LINES, z[:, 0])(at))
        surface = knotwork.interpolate_grid(LINES[::-1], LINES[:6], z[::-1])
        assert_allclose(surface.grid(at, at[:20]),
                        interpolate.RectBivariateSpline(LINES, LINES[:6], z)(at, at[:20]))
        assert_allclose(knotwork.interpolate_triangles(X, Y, Z)(at, at[::-1]),
                        interpolate.griddata((X, Y), Z, (at, at[::-1])))
        assert_allclose(knotwork.interpolate_triangles(X, Y, Z, smooth=True)(X, Y), Z, atol=1e-12)
        nodes = RNG.random((200, 3))
        shepard = knotwork.interpolate_shepard(nodes, nodes[:, 0] * nodes[:, 1] + nodes[:, 2])
        assert_allclose(shepard(at, 0.5, 0.3), at / 2 + 0.3)
        assert_allclose(shepard.gradient(0.4, 0.5, 0.3), [0.5, 0.4, 1])

    def test_the_two_stage_fit_reproduces_a_plane(self):
        for data in "smooth", "noisy", "dense":  # with 3 points a cell, "tracks" falls to constants
            surface = knotwork.two_stage_surface(X, Y, 2 * X - Y, data=data)
            assert_allclose(surface.grid(LINES, Y[:4]), 2 * LINES[:, None] - Y[:4], atol=1e-9)
            assert_allclose(surface(X, Y), 2 * X - Y, atol=1e-9)

    def test_polynomials_and_norms(self):
        theirs = np.polynomial.Chebyshev.fit(T, SIGNAL, 6, w=1 + T)
        ours = knotwork.fit_polynomial(T, SIGNAL, 6, w=1 + T)
        assert_allclose(ours.coefficients, theirs.coef)
        assert_allclose(ours(LINES, dx=2), theirs.deriv(2)(LINES))
        at = np.linspace(-1, 1, 21)
        assert_allclose(knotwork.fit_polynomial(at, at**2, 1, norm="minimax")(0.3), 0.5)
        assert_allclose(knotwork.fit_polynomial(at, at + 9 * (at == 0), 1, norm="l1")(0.3), 0.3)
        a, b = np.vander(T[::10], 3), SIGNAL[::10]
        solution = knotwork.solve_l1(a, b, c=[[0, 1, 0]], d=[1])
        best = optimize.linprog([0] * 3 + [1] * 120, A_eq=np.c_[a, np.eye(60), -np.eye(60)], b_eq=b,
                                bounds=[(None, None), (1, None), (None, None)] + [(0, None)] * 120)
        assert_allclose(np.abs(solution.residuals).sum(), best.fun)


class Choice(Case):
    """On seeds other than those on which the search was tuned."""

    def check(self, fit, error, noise):
        warnings.simplefilter("ignore", knotwork.FitWarning)
        factors = np.exp(np.linspace(-140, 100, 41) / max(noise.size, 200))
        best = min(error(fit(s=factor * np.sum(noise**2))) for factor in factors)
        self.assertLess(error(fit()), 1.4 * best)
        self.assertEqual(fit().s, fit().s)

    def test_curves_grids_and_points(self):
        lines, fine = np.linspace(0, 1, 40), np.linspace(0.03, 0.97, 50)

        def error(surface):
            return np.linalg.norm(surface.grid(fine, fine) - franke(fine[:, None], fine))

        for seed in range(1, 4):
            rng = np.random.default_rng(seed)
            (x, y), noise = rng.random((2, 1600)), 0.05 * rng.normal(size=1600)
            z, grid = franke(x, y) + noise, franke(lines[:, None], lines) + noise.reshape(40, 40)
            self.check(lambda **s: knotwork.smooth_curve(x, franke(x, 0.3) + noise, **s),
                       lambda curve: np.linalg.norm(curve(fine) - franke(fine, 0.3)), noise)
            self.check(lambda **s: knotwork.smooth_grid(lines, lines, grid, **s), error, noise)
            self.check(lambda **s: knotwork.smooth_surface(x, y, z, **s), error, noise)

    def test_the_choice_does_not_depend_on_units(self):
        for scale in 2.0**-60, 2.0**60:
            assert_allclose(knotwork.smooth_curve(T, scale * SIGNAL)(LINES),
                            scale * knotwork.smooth_curve(T, SIGNAL)(LINES), rtol=1e-9)
            assert_allclose(knotwork.smooth_surface(X, Y, scale * Z)(LINES, LINES),
                            scale * knotwork.smooth_surface(X, Y, Z)(LINES, LINES), rtol=1e-9)

    def test_many_waves_are_not_taken_for_noise(self):
        hours, lines = np.arange(720.0), np.sin(16 * np.pi * np.linspace(0, 1, 80))
        day, waves = np.sin(np.pi * hours / 12), np.outer(lines, lines)
        rng = np.random.default_rng(0)
        curve = knotwork.smooth_curve(hours, rng.normal(day, 0.1))
        self.assertLess(np.std(curve(hours) - day), 0.07)
        surface = knotwork.smooth_grid(hours[:80], hours[:80], rng.normal(waves, 0.1))
        self.assertLess(np.std(surface.grid(hours[:80], hours[:80]) - waves), 0.07)

    def test_few_exact_points_give_no_swing_between_them(self):
        def bump(x, y):
            return np.exp(-10 * ((x - 0.5)**2 + (y - 0.5)**2))

        fine = np.linspace(0.1, 0.9, 60)
        for seed in range(5):
            x, y = np.random.default_rng(seed).random((2, 150))
            assert_allclose(knotwork.smooth_surface(x, y, bump(x, y)).grid(fine, fine),
                            bump(fine[:, None], fine), atol=0.05)

    def test_exact_data(self):
        warnings.simplefilter("ignore", knotwork.FitWarning)
        assert_allclose(knotwork.smooth_curve(T, np.sin(T))(LINES), np.sin(LINES), atol=1e-9)
        assert_allclose(knotwork.smooth_surface(X, Y, X * Y)(LINES, LINES), LINES**2)
        assert_array_equal(knotwork.smooth_surface(X, Y, 0 * X)(LINES, LINES), 0)


class Input(Case):
    def test_any_form_of_array_gives_the_same_fit(self):
        x, y = RNG.integers(0, 1000, (2, 300))
        z = (x * y % 17).astype(float)
        expected = knotwork.fit_surface(1.0 * x, 1.0 * y, z, 1, 1).coefficients
        padded = [np.append(a, 1e9) for a in (x, y, z)]
        for given in ((list(x), tuple(y), z), (x.astype(np.float32), y.astype(">i2"), z),
                      (np.repeat(1.0 * x, 2)[::2], y, z), [a.reshape(20, 15) for a in (x, y, z)],
                      (*padded[:2], np.ma.masked_greater(padded[2], 100))):
            assert_array_equal(knotwork.fit_surface(*given, 1, 1).coefficients, expected)

    def test_a_curve_may_be_unsorted_and_repeat_x(self):
        x = np.round(X, 2)
        y = np.sin(9 * x) + 0.1 * RNG.normal(size=600)
        assert_allclose(np.sum((knotwork.smooth_curve(x, y, s=7)(x) - y)**2), 7, rtol=1e-3)

    def test_a_refusal_names_the_argument_and_the_entry(self):
        bad = np.where(np.arange(600) == 17, np.nan, Z)
        surface = knotwork.fit_surface(X, Y, Z, 1, 1)
        for pattern, call in {
                r"z\[17\] = nan": lambda: knotwork.smooth_surface(X, Y, bad, s=1),
                r"y\[17\] = nan": lambda: knotwork.two_stage_surface(X, bad, Z),
                r"x\[17\] = nan": lambda: knotwork.fit_surface(bad, Y, Z, [0.5], [0.5]),
                r"z\[0, 17\] = nan": lambda: knotwork.smooth_grid(
                    T[:20], T[:30], bad.reshape(20, 30)),
                r"w\[0\] = -": lambda: knotwork.smooth_curve(T, Z, w=-T),
                r"y has shape \(5,\)": lambda: knotwork.smooth_curve(T, Z[:5]),
                r"x\[0\] and x\[3\]": lambda: knotwork.interpolate_curve([1, 2, 3, 1], Z[:4]),
                r"\[0\] and \[3\]": lambda: knotwork.interpolate_triangles(
                    [0, 1, 0, 0], [0, 0, 1, 0], Z[:4]),
                r"knots\[1\] = 7": lambda: knotwork.fit_curve(T, Z, [0.5, 7]),
                r"s = -1": lambda: knotwork.smooth_surface(X, Y, Z, s=-1),
                r"x must hold real": lambda: knotwork.smooth_curve(T + 1j, Z),
                r"y\[1\] = 2.0": lambda: surface([0.5, 0.5], [0.5, 2])}.items():
            self.assertRaisesRegex(ValueError, pattern, call)
        assert_array_equal(np.isnan(surface([0.5, 2], 0.5, outside="nan")), [False, True])

    def test_warnings_are_pythons_and_point_at_the_caller(self):
        with self.assertWarns(knotwork.FitWarning) as caught:
            knotwork.interpolate_triangles(X, Y, Z)(X.min(), Y.min())
        self.assertEqual(caught.filename, __file__)
        x = np.sort(np.append(T[T < 0.3], T[T > 0.6]))
        noisy = np.random.default_rng(0).normal(size=(len(x), 5))
        with self.assertWarns(knotwork.SafeguardWarning):
            knotwork.smooth_grid(x, LINES[:5], noisy, s=0.1 * noisy.size)

    def test_nothing_prints_or_exits(self):
        code = ("from knotwork import nag\ntry: nag.e01baf(x=[1, 1, 2, 3], y=[0] * 4)\n"
                "except ValueError as error: raise SystemExit(40 + error.ifail)")
        done = subprocess.run([sys.executable, "-c", code], capture_output=True, check=False)
        self.assertEqual((done.returncode, done.stdout, done.stderr), (42, b"", b""))


class Routines(Case):
    def test_arguments_go_in_order_or_by_name(self):
        lamda, c = np.zeros(13), np.zeros(13)
        nag.e01baf(9, LINES, LINES**3, lamda, c, 13, None, 70, 0)
        assert_allclose(nag.e02bbf(lamda=lamda, c=c, x=0.25).s, 0.25**3)
        self.assertEqual(nag.e02bbf(lamda=lamda, c=c, x=7, ifail=1).ifail, 1)
        self.assertRaisesRegex(ValueError, "c has 3 elements", nag.e02bbf, 13, lamda, c[:3], 0.5)
        self.assertRaisesRegex(TypeError, "needs x", nag.e02bbf, lamda=lamda, c=c)

    def test_every_routine_of_the_two_chapters_is_there(self):
        pages = Path(__file__).parents[2].glob("doc/reference/e0*f.md")
        names = [page.stem for page in pages]
        self.assertGreaterEqual(len(names), 61)
        self.assertEqual([name for name in names if not hasattr(nag, name)], [])


class Sharing(Case):
    def test_stored_fits_open(self):
        for fit in check_samples(Path(__file__).parents[1] / "promises/pickles_1.txt"):
            self.assertEqual(pickle.loads(pickle.dumps(fit)).__reduce__(), fit.__reduce__())

    def test_each_thread_hears_of_its_own_errors(self):
        def attempt(k):
            try:
                return nag.e01baf(x=LINES if k % 2 else -LINES, y=LINES).ifail
            except knotwork.NagError as error:
                return error.ifail

        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(attempt, range(400))), [2, 0] * 200)

    def test_other_threads_run_during_a_call(self):
        x, y = RNG.random((2, 300_000))
        triang, seen = np.zeros(7 * len(x), np.int32), []
        worker = threading.Thread(target=lambda: seen.append(nag.e01eaf(x=x, y=y, triang=triang)))
        self.addCleanup(sys.setswitchinterval, sys.getswitchinterval())
        sys.setswitchinterval(1000)  # so that the worker gives up the GIL only if the call does
        worker.start()
        turns = 0
        while not seen:
            turns += 1
            time.sleep(1e-4)
        self.assertGreater(turns, 5)


if __name__ == "__main__":
    unittest.main()
