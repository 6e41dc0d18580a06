"""Runs every fit on seeded data like those of real surveys, and judges each surface between the
data and along the edges."""

import itertools
import unittest

import numpy as np
from scipy.spatial import cKDTree

import dense
import fitpack
import jobs

SEEDS = range(4)
PROBES = [a.ravel() for a in np.meshgrid(*[np.linspace(0, 1, 41)] * 2)]


def terrain(rng):
    k = rng.standard_normal((2, 100)) * 10 ** rng.uniform(0.5, 2.2, 100)
    phase, height = rng.uniform(0, 7, 100), 0.2 * np.hypot(*k) ** -0.8
    return lambda x, y: np.sin(x[..., None] * k[0] + y[..., None] * k[1] + phase) @ height


def clusters(rng, count):
    town = rng.integers(0, 12, count)
    sizes = 10 ** rng.uniform(-2, -0.8, 12)
    return rng.random((2, 12))[:, town] + sizes[town] * rng.standard_normal((2, count))


def tracks(rng, count):
    t, (start, end) = rng.random(count), rng.random((2, 2, 20))[..., rng.integers(0, 20, count)]
    return start + (end - start) * t + 0.01 * np.sin(9 * t)


def log_lattice(rng, count):
    lines = np.logspace(0, rng.uniform(1, 3), round(count**0.5))
    return np.reshape(np.meshgrid(lines, lines), (2, -1))


def surveys(count):
    """Points that span the unit square, and their values, all exact in 4-byte reals."""
    for layout, seed in itertools.product((clusters, tracks, log_lattice), SEEDS):
        rng = np.random.default_rng([count, seed])
        x, y = ((a - a.min()) / np.ptp(a) for a in layout(rng, count))
        truth = terrain(rng)
        data = [a.astype(np.float32).astype(float) for a in (x, y, truth(x, y))]
        yield f"{layout.__name__} {seed}", *data, truth


def ship_tracks(rng):
    """Twenty tracks over rough relief, in the order of sailing."""
    t, (start, end) = np.linspace(0, 1, 400), rng.random((2, 2, 20, 1))
    x, y = (start + (end - start) * t + 0.01 * np.sin(9 * t)).reshape(2, -1)
    return x, y, terrain(rng)(x, y)


def contours(rng):
    """Twenty contours of a ridged hill, in the order of tracing."""
    height, angle = (a.ravel() for a in np.meshgrid(
        np.linspace(1, 0, 20), np.linspace(0, 2 * np.pi, 400, endpoint=False), indexing="ij"))
    waves = np.arange(2, 12)[:, None]
    phases = rng.uniform(0, 7, (10, 1)) + rng.normal(0, 2, (10, 1)) * height
    radius = (1.2 - height) * np.exp(np.sum(0.15 / waves * np.sin(waves * angle + phases), axis=0))
    return radius * np.cos(angle), radius * np.sin(angle), height


def grids():
    spacings = {"even": lambda rng, m: np.linspace(0, 1, m),
                "log": lambda rng, m: np.logspace(-rng.uniform(1, 3), 0, m),
                "uneven": lambda rng, m: np.cumsum(rng.uniform(0.5, 1.5, m)) / m}
    for (name, spacing), seed in itertools.product(spacings.items(), range(12)):
        rng = np.random.default_rng([1, seed])
        x, y = (spacing(rng, m) for m in rng.integers(12, 60, 2))
        yield f"{name} {seed}", x, y, terrain(rng)(x[:, None], y), 10 ** rng.uniform(-8, -3)


class SurveyData(unittest.TestCase):
    def assert_same_surface(self, ours, reference, tolerance):
        self.assertLess(np.abs(ours - reference).max(), tolerance * np.abs(reference).max())

    def test_interpolation(self):
        for name, x, y, f, _ in grids():
            with self.subTest(name):
                fit = jobs.e01daf(x, y, f)()
                tx, ty, u, v = fit["lamda"], fit["mu"], dense.between(x), dense.between(y)
                c = np.linalg.solve(dense.basis(ty, y), np.linalg.solve(dense.basis(tx, x), f).T).T
                self.assert_same_surface(jobs.e02dff((tx, ty, fit["c"]), u, v)()["ff"],
                                         dense.on_grid((tx, ty, c), u, v).ravel(), 1e-11)

    def test_grid_smoothing(self):
        for name, x, y, f, variance in grids():
            with self.subTest(name):
                fit = jobs.e02dcf(x, y, f, variance * f.size, len(x) + 4, len(y) + 4)()
                self.assertEqual(fit["ifail"], 0)
                tx, ty, _ = spline = jobs.spline_of(fit)
                u, v = dense.between(x), dense.between(y)

                def solve(p):
                    half = dense.penalised(dense.basis(tx, x), f, dense.jumps(tx) / p)
                    c = dense.penalised(dense.basis(ty, y), half.T, dense.jumps(ty) / p).T
                    return tx, ty, c

                reference = dense.with_residual(
                    solve, lambda s: np.sum((dense.on_grid(s, x, y) - f) ** 2), fit["fp"])
                values = dense.on_grid(spline, u, v)
                self.assert_same_surface(values, dense.on_grid(reference, u, v), 1e-5)
                exact = jobs.e01daf(x, y, f)()
                yardstick = dense.on_grid((exact["lamda"], exact["mu"], exact["c"]), u, v)
                self.assertLess(dense.overshoot(values, f),
                                1.05 * max(0.25, dense.overshoot(yardstick, f)))

    def test_least_squares(self):
        knots = np.linspace(0, 1, 14)[1:-1]
        for (name, x, y, f, _), eps in itertools.product(surveys(1200), (1e-16, 1e-10, 1e-6)):
            with self.subTest(name, eps=eps):
                sort = jobs.e02zaf(x, y, knots, knots)()
                fit = jobs.e02daf(sort, f, np.ones(len(f)), eps)()
                spline = fit["lamda"], fit["mu"], fit["c"]
                a, probe = dense.design(spline, x, y), dense.design(spline, *PROBES)
                damped = f.mean() + dense.penalised(a, f - f.mean(), eps**0.5 * np.eye(a.shape[1]))
                ours, reference = (np.sum((a @ c - f) ** 2) for c in (fit["c"], damped))
                self.assertLess(ours, max(2 * reference, reference + 1e-5 * f.var() * len(f)))
                self.assertAlmostEqual(fit["sigma"] / ours, 1, delta=1e-3)
                if fit["rank"] == fit["nc"]:
                    best = np.linalg.lstsq(a, f, rcond=1e-15)[0]
                    self.assert_same_surface(probe @ fit["c"], probe @ best, 1e-5)

    def check_smoothing(self, x, y, f, spline, degrees, fp, tolerance):
        q, r = np.linalg.qr(a := dense.design(spline, x, y, degrees))
        roughness, g = dense.roughness(spline, degrees), q.T @ f
        reference = dense.with_residual(lambda p: dense.penalised(r, g, roughness / p),
                                        lambda c: np.sum((a @ c - f) ** 2), fp)
        probe = dense.design(spline, *PROBES, degrees)
        self.assert_same_surface(probe @ spline[2], probe @ reference, tolerance)

    def test_scattered_smoothing(self):
        for name, x, y, f, _ in surveys(700):
            w = np.ones(len(f))
            polynomial = jobs.e02ddf(x, y, f, w, 1e30, 8, 8)()["fp"]
            with self.subTest(name, routine="e02ddf"):
                fit = jobs.e02ddf(x, y, f, w, polynomial / 3, 30, 30)()
                self.assertEqual(fit["ifail"], 0)
                self.check_smoothing(x, y, f, jobs.spline_of(fit), (3, 3), fit["fp"], 1e-4)
            with self.subTest(name, routine="pda_surfit"):
                fit = fitpack.surfit(x, y, f, w, polynomial / 3, (2, 3), (30, 30), 1e-16,
                                     jobs.library.pda_surfit_, np.float32)()
                self.assertEqual(fit["ier"], 0)
                self.check_smoothing(x, y, f, fitpack.spline_of(fit), (2, 3), fit["fp"], 1e-3)
            with self.subTest(name, target="out of reach"):
                fit = jobs.e02ddf(x, y, f, w, 1e-12, 26, 26)()
                spline = jobs.spline_of(fit)
                residual = np.sum((dense.design(spline, x, y) @ spline[2] - f) ** 2)
                self.assertIn(fit["ifail"], (3, 4, 5))
                self.assertLess(residual, polynomial)
                self.assertAlmostEqual(fit["fp"] / residual, 1, delta=1e-2)

    def test_heavy_weights_pin_points(self):
        rng, knots = np.random.default_rng(0), np.linspace(0, 1, 10)[1:-1]
        x, y = rng.random((2, 5000))
        f = jobs.franke(x, y) + rng.normal(0, 0.01, 5000)
        w = np.where(np.arange(5000) < 10, 1e6, 1)
        fit = jobs.e02daf(jobs.e02zaf(x, y, knots, knots)(), f, w, 1e-16)()
        misses = jobs.e02def((fit["lamda"], fit["mu"], fit["c"]), x, y)()["ff"] - f
        self.assertLess(np.abs(misses[:10]).max(), 1e-10)
        self.assertLess(misses.std(), 0.012)


class Recipes(unittest.TestCase):
    """The settings that doc/two-stage.md advises, and the errors that it quotes."""

    FINE, COARSE = (0.3, 3, 100, 1), (10, 20, 100, 1)

    @staticmethod
    def fitted(x, y, f, per_cell, lsminp, lsmaxp, threshold, averaged=True, at=PROBES):
        fit = jobs.e02jdf(x, y, f, round((len(f) / per_cell) ** 0.5), [
            "Polynomial Starting Degree = 3", f"Minimum Singular Value LPA = {threshold}",
            f"Averaged Spline = {'Yes' if averaged else 'No'}"])
        fit["lsminp"], fit["lsmaxp"] = lsminp, lsmaxp
        return jobs.e02jef(fit(), *at)()["fevalv"]

    def error(self, count, noise, *settings):
        """The root mean square on Franke's function, as a median of five samples."""
        errors = []
        for rng in map(np.random.default_rng, range(5)):
            x, y = np.c_[[0, 0], [1, 1], rng.random((2, count - 2))]
            f = jobs.franke(x, y) + rng.normal(0, noise, count)
            misses = self.fitted(x, y, f, *settings) - jobs.franke(*PROBES)
            errors.append(np.mean(misses**2) ** 0.5)
        return np.median(errors)

    def test_smooth_and_even(self):
        advised, cautious = ([self.error(count, 0, 10, 20, 100, threshold, False)
                              for count in (40_000, 160_000)] for threshold in (1 / 32, 1))
        self.assertLess(advised[0], 2e-6)
        self.assertGreater(advised[0] / advised[1], 13)
        self.assertLess(cautious[0] / cautious[1], 6)

    def test_noisy(self):
        for count in 2000, 40_000:
            self.assertLess(self.error(count, 0.05, 10, 20, 100, 1), 0.4 * 0.05)
        self.assertLess(self.error(40_000, 0.05, 100, 100, 1000, 1), 0.007)

    def test_noisy_with_narrow_peaks(self):
        def peak(x, y):
            return 40 * np.exp(-((x - 0.3) ** 2 + (y - 0.4) ** 2) / 0.01)

        rng = np.random.default_rng(0)
        x, y = np.c_[[0, 0], [1, 1], rng.random((2, 1998))]
        f = peak(x, y) + rng.standard_normal(2000)
        advised, coarse = (np.std(self.fitted(x, y, f, *settings) - peak(*PROBES))
                           for settings in ((10, 20, 100, 1), (100, 100, 1000, 1)))
        self.assertTrue(advised < 0.45 and coarse > 1.5, (advised, coarse))

    def test_fine_cells_follow_tracks_more_closely(self):
        gains = []
        for _, x, y, f, truth in surveys(5000):
            near = cKDTree(np.c_[x, y]).query(np.transpose(PROBES))[0] < 0.02
            fine, coarse = (self.fitted(x, y, f, *row) for row in (self.FINE, self.COARSE))
            self.assertLess(dense.overshoot(fine, f), 0.1)
            gains.append(np.std((fine - truth(*PROBES))[near])
                         / np.std((coarse - truth(*PROBES))[near]))
        self.assertTrue(np.median(gains) < 0.85 and max(gains) < 1.05, gains)

    def fine_over_coarse(self, survey, run):
        """The ratio of their errors on a tenth of the points, held out in runs of this length. It
        is a median of five surveys."""
        ratios = []
        for rng in map(np.random.default_rng, range(5)):
            x, y, f = survey(rng)
            held = np.repeat(rng.permutation(len(f) // run) % 10 == 0, run)
            held[[x.argmin(), x.argmax(), y.argmin(), y.argmax()]] = False
            fine, coarse = (
                np.linalg.norm(f[held] - self.fitted(x[~held], y[~held], f[~held], *settings,
                                                     at=(x[held], y[held])))
                for settings in (self.FINE, self.COARSE))
            ratios.append(fine / coarse)
        return np.median(ratios)

    def test_fine_cells_win_along_tracks_but_not_across_gaps(self):
        for survey, run, stated in ((ship_tracks, 1, 0.16), (ship_tracks, 100, 1.03),
                                    (contours, 1, 0.75), (contours, 100, 1.98)):
            with self.subTest(survey.__name__, run=run):
                self.assertAlmostEqual(self.fine_over_coarse(survey, run), stated, delta=0.01)

    def test_few_points(self):
        self.assertLess(self.error(100, 0, 3, 10, 100, 1 / 32), 0.02)

    def test_tracks_and_clusters(self):
        """It must stay near the data's range, and do as well as a mean of LSMINP neighbours."""
        for name, x, y, f, truth in surveys(20_000):
            with self.subTest(name):
                values, exact = self.fitted(x, y, f, 10, 20, 100, 1), truth(*PROBES)
                mean = f[cKDTree(np.c_[x, y]).query(np.transpose(PROBES), 20)[1]].mean(1)
                self.assertLess(dense.overshoot(values, f), 0.1)
                self.assertLess(np.std(values - exact), 1.1 * np.std(mean - exact))


if __name__ == "__main__":
    unittest.main()
