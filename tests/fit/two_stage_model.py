"""A slow, plain model of the local fits that doc/methods.md describes, and e02jdf beside it.

Each vertex of the cells takes its value from one local fit, at any level, so the two must agree
there. The model has no thinning, which these settings do not ask for.
"""

import itertools
import math
import unittest

import numpy as np

import knotwork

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


def nothing(at):
    return np.zeros(len(at))


class Model:
    def __init__(self, points, f, lsminp, degree, threshold, radial=None):
        self.points, self.f, self.lsminp = points, f, lsminp
        self.degree, self.threshold, self.radial = degree, threshold, radial

    def nearby(self, centre):
        distances = np.linalg.norm(self.points - centre, axis=1)
        chosen = np.argsort(distances)[:max(self.lsminp, np.sum(distances <= 1.25))]
        return self.points[chosen], self.f[chosen]

    def polynomial(self, centre, cautious):
        """Its degree, and the function."""
        points, f = self.nearby(centre)
        for degree in range(self.degree, -1, -1):
            columns = bernstein(points - centre, degree)
            least = 2 * columns.shape[1] if cautious else [1, 3, 6, 10, 23, 32, 42][degree]
            if degree == 0 or (len(f) >= least
                               and np.linalg.svd(columns, compute_uv=False)[-1] >= self.threshold):
                c = least_squares(columns, f)
                return degree, lambda at: bernstein(at - centre, degree) @ c
        raise AssertionError

    def with_radial_part(self, centre, polynomial):
        function, level, interpolates = self.radial
        points, f = self.nearby(centre)
        apart = np.linalg.norm(points[:, None] - points, axis=2)
        knots = [0]
        while apart[knots].min(axis=0).max() >= 2 * apart.max() / 16:
            knots.append(apart[knots].min(axis=0).argmax())

        def columns(at):
            phi = function(np.linalg.norm(at[:, None] - points[knots], axis=2) / apart.max())
            return np.column_stack([np.ones(len(at)), phi[:, 1:] - phi[:, :1]])

        rows = list(knots) if interpolates else slice(None)
        miss = np.sqrt(np.mean((f - polynomial(points)) ** 2)) + 1e-300
        near = np.ptp(f) * np.clip(np.ptp(f) / miss / 50, 0.4 * max(1, 20 / len(f)), 4)
        far = np.ptp(self.f) * np.clip(np.ptp(f) / miss / 200, 0.4, 4)
        lower = max(f.min() - near, self.f.min() - far)
        upper = min(f.max() + near, self.f.max() + far)
        line = np.linspace(-0.5, 0.5, 4 * level + 1)
        samples = np.array([(a - CENTROID[0], b * level) for a in line for b in line])
        for attempt in itertools.count():
            weights = least_squares(columns(points[rows]), (f - polynomial(points))[rows])
            sampled = columns(samples + centre) @ weights
            whole = sampled + polynomial(samples + centre)
            if lower <= whole.min() and whole.max() <= upper:
                break
            if attempt:
                del knots[len(knots) // 2:]
            polynomial = nothing
        c = least_squares(bernstein(samples, 3 * level), sampled)
        return lambda at: polynomial(at) + bernstein(at - centre, 3 * level) @ c

    def at_vertex(self, i, j):
        centre = np.array([i, j - (i + j) % 2]) + CENTROID
        degree, function = self.polynomial(centre, cautious=self.radial is not None)
        inside = np.clip(centre, 0.85, CELLS - 0.85)
        if (inside != centre).any():
            second_degree, second = self.polynomial(inside, cautious=True)
            plenty = (min(self.degree, 3) + 1) * (min(self.degree, 3) + 2)
            if second_degree > degree and len(self.nearby(inside)[1]) >= plenty:
                function = second
        if self.radial:
            function = self.with_radial_part(centre, function)
        return function(np.array([[i, j]], float))[0]


class Agreement(unittest.TestCase):
    def values(self, count, options, lsminp, *settings):
        """At the vertices, once the model is seen to agree."""
        x, y = np.random.default_rng(count).random((2, count))
        x[:2] = y[:2] = 0, 1
        f = knotwork.franke(x, y)
        fit = knotwork.e02jdf(x, y, f, CELLS, options)
        fit["lsminp"], fit["lsmaxp"] = lsminp, count
        i, j = np.indices((CELLS + 1, CELLS + 1)).reshape(2, -1)
        ours = knotwork.e02jef(fit(), i / CELLS, j / CELLS)()["fevalv"]
        model = Model(CELLS * np.column_stack([x, y]), f, lsminp, *settings)
        np.testing.assert_allclose(ours, list(map(model.at_vertex, i, j)), rtol=0, atol=1e-7,
                                   err_msg=str(options))
        return ours

    def test_polynomials(self):
        for level, degree, lsminp in (1, 1, 3), (1, 3, 20), (2, 3, 20), (2, 5, 45), (2, 6, 45):
            for threshold in 1e-3, 1 / 32, 1:
                for count in 150, 600:
                    options = [f"Global Smoothing Level = {level}",
                               f"Polynomial Starting Degree = {degree}",
                               f"Minimum Singular Value LPA = {threshold}"]
                    self.values(count, options, lsminp, degree, threshold)

    def test_each_radial_function_has_its_formula(self):
        for level, interpolates in (1, True), (2, False):
            found = []
            for name, function in RADIAL.items():
                options = [f"Global Smoothing Level = {level}", "Local Method = RBF",
                           f"Radial Basis Function = {name}",
                           f"Interpolation Only RBF = {'Yes' if interpolates else 'No'}"]
                found.append(self.values(300, options, 20, 3, 1 / 32,
                                         (function, level, interpolates)))
            gaps = [np.abs(a - b).max() for k, a in enumerate(found) for b in found[:k]]
            self.assertGreater(min(gaps), 1e-5)  # so that exchanging two would show


if __name__ == "__main__":
    unittest.main()
