"""Holds fits that report success to what is right between their points, on data of the kinds that
spoil the plain methods. The safeguards were tuned on these kinds, except those of untuned_curves().
"""

import itertools
import unittest

import numpy as np
from scipy import interpolate

import dense
import jobs
from fortran import Call


def smoothed(x, y, w, s, at, nest=None):
    fit = jobs.e02bef(x, y, w, s, nest or len(x) + 4)()
    assert fit["ifail"] in (0, 4)
    assert fit["ifail"] or fit["n"] == 8 or abs(fit["fp"] / s - 1) < 1e-3
    return fit, interpolate.splev(at, (*jobs.smoothed_curve_of(fit), 3))


def smooth_function(rng):
    """Waves on even or uneven points, or a yield curve; and the step to which it is rounded."""
    step = 10.0 ** -rng.integers(2, 6)
    if rng.random() < 0.5:
        x = np.cumsum(1 + rng.choice([0, 0.7]) * rng.uniform(-1, 1, rng.choice([20, 50, 200])))
        k, phase = rng.uniform(3, 24) / x[-1], rng.uniform(0, 6)
        return x, lambda t: np.sin(k * t + phase), step
    b, scale = rng.normal(0, 3, 3), rng.uniform(0.5, 8)
    return np.r_[0.5, 1:31.0], lambda t: (b[0] + b[1] * (1 - np.exp(-t / scale)) * scale / t
                                          + b[2] * np.exp(-t / scale)), step


def light_curve(rng):
    x = np.sort(rng.random(50))
    phase = (x + rng.random()) % 1
    return x, (1 - np.exp(-((phase / 0.08) ** 2))) * (1 - phase) ** 2 + rng.normal(0, 0.02, 50)


def untuned_curves(rng):
    """Points and true functions of kinds that played no part in choosing any constant."""
    yield "step", np.sort(rng.random(60)), lambda t: np.tanh((t - 0.5) / 0.02)
    clusters = np.concatenate([c + 0.03 * rng.random(10) for c in rng.random(6)])
    yield "clusters", np.sort(clusters), lambda t: 1 / (1 + 25 * (2 * t - 1) ** 2)
    yield "root", np.sort(10 ** rng.uniform(-2, 0, 60)), np.sqrt
    peaks = rng.random(3)
    yield "peaks", np.linspace(0, 1, 60), lambda t: sum(1 / (1 + ((t - c) / 0.03) ** 2)
                                                        for c in peaks)


def untuned_scores(share):
    """For each kind, with this share of the right S: how many of FITPACK's curves are wild, how
    many of ours are, and how many of ours have over twice FITPACK's largest error."""
    scores = {}
    for rng in map(np.random.default_rng, range(100)):
        for kind, x, truth in untuned_curves(rng):
            y, at, s = truth(x) + rng.normal(0, 0.02, 60), dense.between(x), share * 60 * 0.02**2
            plain = interpolate.splev(at, interpolate.splrep(x, y, s=s, full_output=True)[0])
            ours = smoothed(x, y, np.ones(60), s, at)[1]
            harmed = np.abs(ours - truth(at)).max() > 2 * np.abs(plain - truth(at)).max()
            found = [dense.overshoot(plain, y) > 1, dense.overshoot(ours, y) > 1, harmed]
            scores[kind] = scores.get(kind, 0) + np.array(found, int)
    return scores


def minimax(x, y, degree):
    fit = Call(jobs.library.e02alf_, n=len(x), x=x, y=y, m=degree, a=np.zeros(degree + 1),
               ref=0.0, ifail=1)()
    assert fit["ifail"] == 0
    return np.abs(np.polyval(fit["a"][::-1], x) - y).max(), fit["ref"]


class BetweenPoints(unittest.TestCase):
    def test_smoothing_of_rounded_data_is_near_interpolation_in_accuracy(self):
        changed, lines = 0, np.linspace(0, 1, 7)
        for seed in range(600):
            x, truth, step = smooth_function(np.random.default_rng(seed))
            at, s = dense.between(x), len(x) * step**2 / 12
            exact = np.outer(truth(at), 1 + lines**2 / 4)
            z = np.round(np.outer(truth(x), 1 + lines**2 / 4) / step) * step
            errors = np.abs(interpolate.CubicSpline(x, z)(at) - exact).max(0)
            y = z[:, 0].copy()
            values = smoothed(x, y, np.ones(len(x)), s, at)[1]
            self.assertLess(np.abs(values - exact[:, 0]).max(), 10 * errors[0], seed)
            plain = interpolate.splrep(x, y, s=s, full_output=True)[0]
            if np.abs(interpolate.splev(at, plain) - exact[:, 0]).max() < 2 * errors[0]:
                knots = jobs.E02bec(x, y, np.ones(len(x)), len(x) + 4).fit(s)[1][0]
                changed += not np.array_equal(plain[0], knots)
            if seed % 3 == 0:
                grid = jobs.e02dcf(x, lines, z, 7 * s, len(x) + 4, 11)()
                values = dense.on_grid(jobs.spline_of(grid), at, lines)
                self.assertLess(np.abs(values - exact).max(), 10 * errors.max(), seed)
        self.assertLessEqual(changed, 6)  # a sound fit keeps FITPACK's knots

    def test_too_small_a_target_on_uneven_points(self):
        """Some samples have points so close that any curve with that residual is wild."""
        wild = {"FITPACK": 0, "curve": 0, "few knots": 0, "grid": 0}
        for seed in range(300):
            x, y = light_curve(np.random.default_rng(seed))
            at, w, lines = dense.between(x), np.full(50, 200.0), np.arange(4.0)
            grid = jobs.e02dcf(x, lines, np.repeat(y[:, None], 4, 1), 200 / 200**2, 54, 8)()
            found = (interpolate.splev(at, interpolate.splrep(x, y, w, s=50, full_output=True)[0]),
                     smoothed(x, y, w, 50.0, at)[1], smoothed(x, y, w, 50.0, at, nest=50)[1],
                     dense.on_grid(jobs.spline_of(grid), at, lines))
            for name, values in zip(wild, found):
                wild[name] += dense.overshoot(values, y) > 1
        self.assertGreater(wild["FITPACK"], 40)
        self.assertLessEqual(max(wild["curve"], wild["grid"]), 3)
        self.assertLessEqual(wild["few knots"], 11)

    def test_data_that_did_not_tune_the_safeguards(self):
        """The bounds are the figures of doc/smoothing.md."""
        for kind, score in untuned_scores(1).items():
            self.assertEqual(list(score), [0, 0, 0], kind)
        stated = {"step": (13, 1, 5), "clusters": (86, 75, 1), "root": (24, 5, 0),
                  "peaks": (1, 0, 0)}
        for kind, (plain, ours, harmed) in untuned_scores(1 / 16).items():
            self.assertGreaterEqual(plain, stated[kind][0], kind)
            self.assertLessEqual(ours, stated[kind][1], kind)
            self.assertLessEqual(harmed, stated[kind][2], kind)

    def test_a_warm_start_with_infinite_state_is_cold(self):
        x = np.linspace(0, 1, 30)
        cold = jobs.e02bef(x, np.sin(9 * x), np.ones(30), 0.01, 34)()
        for place in 0, 1:
            fit = jobs.e02bef(x, np.sin(9 * x), np.ones(30), 1e-5, 34)()
            fit["wrk"][place], fit["start"], fit["s"] = np.inf, "W", 0.01
            self.assertEqual((fit()["ifail"], fit["fp"]), (0, cold["fp"]))

    def test_smoothing_that_ends_in_interpolation_has_no_residual(self):
        x, f = np.arange(9.0), np.random.default_rng(0).normal(0, 1e12, (9, 9))
        self.assertEqual(jobs.e02bef(x, f[0], np.ones(9), 1e-15, 13)()["fp"], 0)
        self.assertEqual(jobs.e02dcf(x, x, f, 1e-15, 13, 13)()["fp"], 0)

    def test_an_offset_does_not_spoil_a_fit_that_loses_rank(self):
        knots = np.linspace(0, 1, 11)[1:-1]
        for rng in map(np.random.default_rng, range(10)):
            x, y = rng.random((2, 900))
            x, y = (a[np.hypot(x - 0.5, y - 0.5) > 0.3] for a in (x, y))
            sort = jobs.e02zaf(x, y, knots, knots)()
            for signal, share in (1, 0.002), (0, 1):
                f = 101325 + signal * np.sin(4 * x) * np.cos(3 * y) + rng.normal(0, 0.01, len(x))
                fit = jobs.e02daf(sort, f, np.ones(len(f)), 1e-6)
                self.assertLess(fit()["sigma"], share * f.var() * len(f))

    def test_minimax_is_no_worse_than_at_a_lower_degree(self):
        rng = np.random.default_rng(0)
        years, crowded = 1960 + np.arange(720) / 12, np.r_[np.linspace(0, 0.1, 60), 1]
        roots = np.sqrt(crowded) + 0.001 * rng.standard_normal(61)
        for x, y in (years, np.sin(years) + years), (crowded, roots):
            errors, refs = np.transpose([minimax(x, y, degree) for degree in [*range(25), 59]])
            self.assertTrue(np.all(errors <= 1.001 * np.minimum.accumulate(errors)))
            np.testing.assert_allclose(np.abs(refs), errors, rtol=1e-12)
        self.assertLess(errors[10], 0.0033)  # as an exchange in 60 digits finds

    def test_monotone_curves_meet_their_nodes_and_stay_between_them(self):
        for rng in map(np.random.default_rng, range(300)):
            x = np.r_[0, np.cumsum(10 ** rng.uniform(-1, 3, 8))]
            f = rng.choice([0, 1, 1], 9) * 10 ** rng.uniform(-3, 3, 9)
            d = jobs.e01bef(x, f)()["d"]
            for routine in jobs.e01bff, jobs.e01bgf:
                np.testing.assert_array_equal(routine(x, f, d, x)()["pf"], f)
            for share in 1e-17, 1e-13, 1e-9, 0.5:
                for at in x[:-1] + share * np.diff(x), x[1:] - share * np.diff(x):
                    values = jobs.e01bff(x, f, d, at)()["pf"]
                    self.assertTrue(np.all(np.minimum(f[:-1], f[1:]) <= values))
                    self.assertTrue(np.all(np.maximum(f[:-1], f[1:]) >= values))

    def test_the_limits_spare_hybrid_fits_of_an_exact_bowl(self):
        options = ["Local Method = Hybrid", "Minimum Singular Value LHA = 1e-3",
                   "Scaling Coefficient RBF = 0.4", "Polynomial Starting Degree = 3"]
        for seed in range(30):
            x, y = np.random.default_rng(seed).random((2, 100))
            fit = jobs.e02jdf(x, y, (x - 0.5)**2 + (y - 0.5)**2, 6, options)
            fit["lsminp"] = 10
            np.testing.assert_allclose(jobs.e02jef(fit(), x, y[::-1].copy())()["fevalv"],
                                       (x - 0.5)**2 + (y[::-1] - 0.5)**2, atol=1e-10)

    def test_radial_fits_stay_near_data_on_tracks_and_clusters(self):
        t, probes = np.linspace(0, 1, 250), np.linspace(0, 1, 100)
        hybrid = ["Local Method = Hybrid", "Minimum Singular Value LHA = 1e-3",
                  "Scaling Coefficient RBF = 0.4"]
        methods = [(["Local Method = RBF"], 0.6), (["Local Method = Hybrid"], 0.6),
                   *(([*hybrid, f"Polynomial Starting Degree = {d}"], 0.75) for d in (0, 3))]
        for seed, rng in enumerate(map(np.random.default_rng, range(8))):
            if seed % 2:
                points = rng.random((2, 60))[:, rng.integers(0, 60, 2000)]
                points = points + rng.normal(0, 0.003, (2, 2000))
            else:
                points = np.hstack([a * (1 - t) ** 2 + 2 * b * t * (1 - t) + c * t * t
                                    for a, b, c in rng.random((8, 3, 2, 1))])
            x, y = ((a - a.min()) / np.ptp(a) for a in points)
            f = np.tanh(50 * (x + 0.3 * y - 0.6))
            for level, lsminp, (options, bound) in itertools.product((1, 2), (3, 20), methods):
                fit = jobs.e02jdf(x, y, f, 14, [*options, f"Global Smoothing Level = {level}"])
                fit["lsminp"], fit["lsmaxp"] = lsminp, 100
                values = jobs.e02jff(fit(), probes, probes)()["fevalm"]
                self.assertLess(dense.overshoot(values, f), bound)


if __name__ == "__main__":
    unittest.main()
