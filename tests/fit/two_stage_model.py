"""A slow, plain model of the local fits that doc/methods.md describes, and e02jdf beside it.

Each vertex of the cells takes its value from one local fit, at any level, so the two must agree
there. The model has no even thinning, which these settings do not ask for.
"""

import itertools
import math
import unittest

import numpy as np
from scipy.spatial.distance import cdist
from scipy.special import xlogy

import jobs

RADIAL = {
    "MQ": lambda r: (1 + r**2) ** 0.5,
    "MQ1_5": lambda r: (1 + r**2) ** 0.75,
    "IMQ0_5": lambda r: (1 + r**2) ** -0.25,
    "IMQ": lambda r: (1 + r**2) ** -0.5,
    "IMQ2": lambda r: (1 + r**2) ** -1,
    "IMQ3": lambda r: (1 + r**2) ** -1.5,
    "GAUSS": lambda r: np.exp(-r**2),
    "POLYHARMONIC1_5": lambda r: r**1.5,
    "POLYHARMONIC1_75": lambda r: r**1.75,
    "WENDLAND2": lambda r: np.maximum(1 - r, 0) ** 4 * (4 * r + 1),
    "WENDLAND4": lambda r: np.maximum(1 - r, 0) ** 6 * (35 * r**2 + 18 * r + 3),
    "WENDLAND6": lambda r: np.maximum(1 - r, 0) ** 8 * (32 * r**3 + 25 * r**2 + 8 * r + 1),
    "BUHMANNC3": lambda r: (r < 1) * (112 / 45 * r**4.5 + 16 / 3 * r**3.5 - 7 * r**4
                                      - 14 / 15 * r**2 + 1 / 9),
}
HYBRID_ONLY = {
    "MQ2": lambda r: (1 + r**2) * np.log(1 + r**2),
    "MQ3": lambda r: (1 + r**2) ** 1.5,
    "TPS": lambda r: xlogy(r**2, r),
    "TPS4": lambda r: xlogy(r**4, r),
    "TPS6": lambda r: xlogy(r**6, r),
    **{f"POLYHARMONIC{k}": lambda r, k=k: r**k for k in (3, 5, 7, 9)},
}
LEAST_POINTS = [1, 3, 6, 10, 23, 32, 42]
CELLS = 6
CENTROID = np.array([1 / 6, 1 / 2])


def bernstein(offsets, degree):
    """On the left triangle of a cell, at offsets from its centroid."""
    u, v = (offsets + CENTROID).T
    return np.stack([math.comb(degree, i) * math.comb(degree - i, j)
                     * (2 * u) ** i * (v - u) ** j * (1 - u - v) ** (degree - i - j)
                     for i in range(degree + 1) for j in range(degree + 1 - i)], axis=1)


def least_squares(columns, values):
    return np.linalg.lstsq(columns, values, rcond=1e-15)[0]


def is_stable(columns, threshold):
    return np.linalg.svd(columns, compute_uv=False)[-1] >= threshold


def highest_degree(offsets, start, threshold, cautious=False):
    for degree in range(start, 0, -1):
        columns = bernstein(offsets, degree)
        least = 2 * columns.shape[1] if cautious else LEAST_POINTS[degree]
        if len(offsets) >= least and is_stable(columns, threshold):
            return degree
    return 0


def polynomial(offsets, f, degree):
    c = least_squares(bernstein(offsets, degree), f)
    return lambda at: bernstein(at, degree) @ c


def halvings(knots):
    yield knots
    while knots:
        knots = knots[:len(knots) // 2]
        yield knots


class Model:
    """With local polynomials."""

    def __init__(self, points, f, lsminp, degree, threshold):
        self.points, self.f, self.lsminp = points, f, lsminp
        self.degree, self.threshold = degree, threshold

    def nearby(self, centre, radius=1):
        """Offsets from the centre and values, with the nearest first."""
        distances = np.linalg.norm(self.points - centre, axis=1)
        count = np.sum(distances <= radius)
        while count < self.lsminp:
            radius *= 1.5
            count = np.sum(distances <= radius)
            if radius > 8 or count > max(100, 4 * self.lsminp):
                count = self.lsminp
        chosen = np.argsort(distances)[:count]
        return self.points[chosen] - centre, self.f[chosen]

    def local_fit(self, centre):
        offsets, f = self.nearby(centre)
        degree = highest_degree(offsets, self.degree, self.threshold)
        inside = np.clip(centre, 0.85, CELLS - 0.85)
        if (inside != centre).any():
            moved, g = self.nearby(inside, 1.25)
            second = highest_degree(moved, self.degree, self.threshold, cautious=True)
            plenty = (min(self.degree, 3) + 1) * (min(self.degree, 3) + 2)
            counted = np.sum(np.linalg.norm(moved, axis=1) <= 1.25)
            if second > degree and max(counted, self.lsminp) >= plenty:
                return lambda at: polynomial(moved, g, second)(at + centre - inside)
        return polynomial(offsets, f, degree)

    def at_vertex(self, i, j):
        centre = np.array([i, j - (i + j) % 2]) + CENTROID
        return self.local_fit(centre)(np.array([[i, j]]) - centre)[0]


class RadialModel(Model):
    def __init__(self, points, f, lsminp, function, level, interpolates=True):
        super().__init__(points, f, lsminp, 0, 0)
        self.function, self.level, self.interpolates = function, level, interpolates
        line = np.linspace(-0.5, 0.5, 4 * level + 1)
        self.samples = np.array([(a - CENTROID[0], b * level) for a in line for b in line])

    def candidates(self, offsets, f):
        """The samples of the fit, and then of simpler and simpler ones."""
        apart = cdist(offsets, offsets)
        chosen = [0]
        while apart[chosen].min(axis=0).max() >= apart.max() / 16:
            chosen.append(apart[chosen].min(axis=0).argmax())
        rows = chosen if self.interpolates else slice(None)

        def columns(at, knots):
            phi = self.function(cdist(at, offsets[knots]) / apart.max())
            return np.column_stack([np.ones(len(at)), phi[:, 1:] - phi[:, :1]])

        whole = columns(offsets[rows], chosen)
        is_new = np.abs(np.linalg.qr(whole, "r").diagonal()) > 1e-10 * np.linalg.norm(whole, axis=0)
        for knots in halvings(chosen[:np.append(is_new, False).argmin()]):
            weights = least_squares(columns(offsets[rows], knots), f[rows])
            yield columns(self.samples, knots) @ weights

    def limits(self, offsets, f):
        cubic = polynomial(offsets, f, highest_degree(offsets, 3, 1 / 32, cautious=True))
        closeness = np.ptp(f) / (np.sqrt(np.mean((f - cubic(offsets)) ** 2)) + 1e-300)
        near = np.ptp(f) * np.clip(max(closeness / 50, 160 / len(f) ** 2), 0.4, 4)
        whole = np.ptp(self.f)
        far = whole * np.clip(closeness / 200, 0.4, 4)

        def highest(sign):
            top = np.max(sign * self.f)
            excused = max(top + 0.4 * whole, np.max(sign * cubic(self.samples)) + 0.1 * whole)
            return min(np.max(sign * f) + near, top + far, excused)

        return -highest(-1), highest(1)

    def local_fit(self, centre):
        offsets, f = self.nearby(centre)
        lower, upper = self.limits(offsets, f)
        sampled = next(values for values in self.candidates(offsets, f)
                       if lower <= values.min() and values.max() <= upper)
        return polynomial(self.samples, sampled, 3 * self.level)


class HybridModel(RadialModel):
    def __init__(self, points, f, lsminp, function, level, degree, threshold, scaling):
        super().__init__(points, f, lsminp, function, level)
        self.degree, self.threshold, self.scaling = degree, threshold, scaling

    def candidates(self, offsets, f):
        radius = self.scaling * cdist(offsets, offsets).max()

        def columns(at, degree, knots):
            return np.column_stack([bernstein(at, degree),
                                    self.function(cdist(at, offsets[knots]) / radius)])

        def greedy(degree):
            knots = []
            while (a := columns(offsets, degree, knots)).shape[1] < len(f):
                misses = np.abs(f - a @ least_squares(a, f))
                misses[knots] = -1
                more = [*knots, misses.argmax()]
                if not is_stable(columns(offsets, degree, more), self.threshold):
                    break
                knots = more
            return knots

        def sampled(degree, knots):
            weights = least_squares(columns(offsets, degree, knots), f)
            return columns(self.samples, degree, knots) @ weights

        degree = highest_degree(offsets, self.degree, self.threshold)
        yield sampled(degree, greedy(degree))
        for knots in halvings(greedy(0)):
            yield sampled(0, knots)


def uniform(count):
    x, y = np.random.default_rng(count).random((2, count))
    x[:2] = y[:2] = 0, 1
    return x, y, jobs.franke(x, y)


def clusters_on_a_scarp():
    """Here discs grow, some catch too many points, and the limits act."""
    rng = np.random.default_rng(1)
    x, y = rng.random((2, 9))[:, rng.integers(0, 9, 500)] + rng.normal(0, 0.02, (2, 500))
    x, y = ((a - a.min()) / np.ptp(a) for a in (x, y))
    return x, y, np.tanh(20 * (x + 0.3 * y - 0.6)) + rng.normal(0, 0.02, 500)


class Agreement(unittest.TestCase):
    def values(self, data, options, lsminp, kind, *settings):
        """At the vertices, once the model is seen to agree."""
        x, y, f = data
        fit = jobs.e02jdf(x, y, f, CELLS, options)
        fit["lsminp"], fit["lsmaxp"] = lsminp, len(f)
        i, j = np.indices((CELLS + 1, CELLS + 1)).reshape(2, -1)
        ours = jobs.e02jef(fit(), i / CELLS, j / CELLS)()["fevalv"]
        model = kind(CELLS * np.column_stack([x, y]), f, lsminp, *settings)
        np.testing.assert_allclose(ours, list(map(model.at_vertex, i, j)), rtol=0, atol=1e-7,
                                   err_msg=str(options))
        return ours

    def assert_distinct(self, found):
        """So that exchanging two would show."""
        gaps = [np.abs(a - b).max() for a, b in itertools.combinations(found, 2)]
        self.assertGreater(min(gaps), 1e-5)

    def hybrid(self, data, lsminp, name, level, degree, threshold, scaling):
        options = [f"Global Smoothing Level = {level}", "Local Method = Hybrid",
                   f"Radial Basis Function = {name}", f"Polynomial Starting Degree = {degree}",
                   f"Minimum Singular Value LHA = {threshold}",
                   f"Scaling Coefficient RBF = {scaling}"]
        return self.values(data, options, lsminp, HybridModel, (RADIAL | HYBRID_ONLY)[name],
                           level, degree, threshold, scaling)

    def test_polynomials(self):
        for level, degree, lsminp in (1, 1, 3), (1, 3, 20), (2, 3, 20), (2, 5, 45), (2, 6, 45):
            for threshold in 1e-3, 1 / 32, 1:
                for data in uniform(150), uniform(600), clusters_on_a_scarp():
                    options = [f"Global Smoothing Level = {level}",
                               f"Polynomial Starting Degree = {degree}",
                               f"Minimum Singular Value LPA = {threshold}"]
                    self.values(data, options, lsminp, Model, degree, threshold)

    def test_each_radial_function_has_its_formula(self):
        for level, interpolates in (1, True), (2, False):
            found = []
            for name, function in RADIAL.items():
                options = [f"Global Smoothing Level = {level}", "Local Method = RBF",
                           f"Radial Basis Function = {name}",
                           f"Interpolation Only RBF = {'Yes' if interpolates else 'No'}"]
                found.append(self.values(uniform(300), options, 12, RadialModel, function, level,
                                         interpolates))
            self.assert_distinct(found)

    def test_hybrid_fits_with_each_function(self):
        self.assert_distinct([self.hybrid(uniform(300), 15, name, 2, 1, 1e-2, 0.4)
                              for name in RADIAL | HYBRID_ONLY])

    def test_hybrid_fits_with_each_degree_and_threshold(self):
        for level, degree, threshold, scaling in [(1, 0, 1e-3, 0.4), (1, 3, 1e-3, 0.4),
                                                  (2, 3, 1e-4, 1), (1, 5, 1, 1), (2, 2, 10, 1),
                                                  (2, 4, 1e-2, 0.2), (2, 6, 1e-3, 0.4)]:
            self.hybrid(uniform(600), 20, "MQ", level, degree, threshold, scaling)

    def test_the_limits_on_clusters(self):
        for level, lsminp in (1, 20), (2, 5):
            options = [f"Global Smoothing Level = {level}", "Local Method = RBF"]
            self.values(clusters_on_a_scarp(), options, lsminp, RadialModel, RADIAL["MQ"], level)
            self.hybrid(clusters_on_a_scarp(), lsminp, "MQ", level, 3, 1e-3, 0.4)


if __name__ == "__main__":
    unittest.main()
