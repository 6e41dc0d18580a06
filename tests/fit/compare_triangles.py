"""Checks the triangles in exact arithmetic and against Qhull, and the surfaces on them."""

import unittest
from fractions import Fraction

import numpy as np
from scipy import interpolate, spatial

import jobs


def layouts():
    rng = np.random.default_rng(0)
    lattice = np.reshape(np.meshgrid(np.arange(13.0), np.arange(11.0)), (2, -1))
    turn, angles = np.array([[0.8, -0.6], [0.6, 0.8]]), np.arange(90) * np.pi / 45
    on_circle = [(x, y) for x in range(-65, 66) for y in range(-65, 66) if x * x + y * y == 65**2]
    yield from {
        "random": rng.random((2, 200)), "lattice": lattice, "rotated": turn @ lattice / 10,
        "diamonds": np.array([[1, 1], [1, -1]]) @ lattice,
        "circle": np.array([np.cos(angles), np.sin(angles)]),
        "exact circle": np.array(on_circle, float).T,
        "hub": np.c_[[0, 0], [np.cos(angles), np.sin(angles)]],
        "long run": np.c_[[3.3, 1], [np.arange(150.0), np.zeros(150)]],
        "rounding units": np.c_[0.5 + lattice * 2.0**-53, [[0, 12, 24, 0], [0, 12, 24, 9]]],
        "map": 5e6 + lattice * 0.1, "huge": 1e150 * turn @ lattice, "tiny": 1e-150 * turn @ lattice,
        "all scales": rng.normal(size=(2, 60)) * 10.0 ** rng.integers(-320, 308, (2, 60))}.items()


def neighbours(triang):
    ends = triang[len(triang) // 7 * 6:]
    return [list(part - 1) for part in np.split(triang[:ends[-1]], ends[:-1])]


def triangles(triang):
    """Each one three times, from each of its corners."""
    return {(a, b, c) for a, ring in enumerate(neighbours(triang))
            for b, c in zip(ring, ring[1:] + ring[:1]) if min(b, c) >= 0}


def cross(a, b, c):
    return (a[0] - c[0]) * (b[1] - c[1]) - (a[1] - c[1]) * (b[0] - c[0])


def cubic_values(fit, px, py):
    call, values = jobs.e01sbf(fit, px[:1].copy(), py[:1].copy()), []
    for call["px"], call["py"] in zip(px, py):
        call["ifail"] = 1
        assert call()["ifail"] in (0, 3)
        values.append(call["pf"][0])
    return np.array(values)


def bending_equations(p, f, rings):
    """H and c such that the cubics along the edges bend by g'Hg - 2c'g, plus a constant. The
    integral of the squared second derivative is by Gauss's rule, on SciPy's Hermite cubics."""
    h, c = np.zeros((2 * len(f), 2 * len(f))), np.zeros(2 * len(f))
    for a, b in ((a, b) for a, ring in enumerate(rings) for b in ring if b > a):
        length = np.linalg.norm(p[b] - p[a])
        # A column for the values alone, and one for each component of the two gradients.
        values, slopes = np.zeros((2, 2, 5))
        values[:, 0] = f[a], f[b]
        slopes[0, 1:3] = slopes[1, 3:5] = (p[b] - p[a]) / length
        cubics = interpolate.CubicHermiteSpline([0, length], values, slopes)
        bends = cubics(length * (0.5 + np.array([-1, 1]) / 12**0.5), 2)
        products, at = length / 2 * bends.T @ bends, [2 * a, 2 * a + 1, 2 * b, 2 * b + 1]
        h[np.ix_(at, at)] += products[1:, 1:]
        c[at] -= products[0, 1:]
    return h, c


class Triangles(unittest.TestCase):
    def test_they_are_delaunays_whatever_the_order(self):
        for name, (x, y) in layouts():
            with self.subTest(name):
                triang = jobs.e01eaf(x, y)()["triang"]
                found, rings = triangles(triang), neighbours(triang)
                hull = {a: ring[0] for a, ring in enumerate(rings) if ring[-1] < 0}
                p = [(Fraction(a), Fraction(b)) for a, b in zip(x, y)]
                self.assertEqual(len(found), 3 * (2 * len(x) - 2 - len(hull)))
                self.assertTrue(all(cross(p[a], p[b], q) >= 0 for a, b in hull.items() for q in p))
                third = {(a, b): c for a, b, c in found}
                for a, b, c in found:
                    self.assertTrue((b, c, a) in found and cross(p[a], p[b], p[c]) > 0)
                    if hull.get(a) != b:
                        q = p[third[b, a]]
                        self.assertLessEqual(sum(
                            ((p[i][0] - q[0]) ** 2 + (p[i][1] - q[1]) ** 2) * cross(p[j], p[k], q)
                            for i, j, k in ((a, b, c), (b, c, a), (c, a, b))), 0)
                order = np.random.default_rng(1).permutation(len(x))
                shuffled = triangles(jobs.e01eaf(x[order], y[order])()["triang"])
                self.assertEqual({tuple(order[list(t)]) for t in shuffled}, found)

    def test_against_qhull(self):
        rng = np.random.default_rng(2)
        x, y, f = rng.random((3, 70_000))
        mesh, theirs = jobs.e01eaf(x, y)(), spatial.Delaunay(np.c_[x, y])
        self.assertEqual(set(map(frozenset, triangles(mesh["triang"]))),
                         set(map(frozenset, theirs.simplices)))
        px, py = rng.uniform(0.01, 0.99, (2, 3000))
        np.testing.assert_allclose(jobs.e01ebf(mesh, f, px, py)()["pf"],
                                   interpolate.LinearNDInterpolator(theirs, f)(px, py), atol=1e-10)

    def test_nodes_are_exact_and_no_value_depends_on_those_before(self):
        rng = np.random.default_rng(3)
        for name, (x, y) in layouts():
            with self.subTest(name):
                f = rng.random(len(x))
                mesh = jobs.e01eaf(x, y)()
                np.testing.assert_array_equal(jobs.e01ebf(mesh, f, x, y)()["pf"], f)
                if name == "all scales":
                    continue
                fit = jobs.e01saf(x, y, f)()
                np.testing.assert_array_equal(cubic_values(fit, x, y), f)
                a, b = rng.integers(0, len(x), (2, 600))
                share = rng.choice([0.5, -1, 3, 0.3], 600)
                px, py = (c[a] + share * (c[b] - c[a]) for c in (x, y))
                order = rng.permutation(600)
                np.testing.assert_array_equal(cubic_values(fit, px, py)[order],
                                              cubic_values(fit, px[order], py[order]))
                flat = jobs.e01ebf(mesh, f, px, py)()["pf"]
                self.assertTrue(f.min() <= flat.min() and flat.max() <= f.max())
                some = order[:200]
                np.testing.assert_array_equal(jobs.e01ebf(mesh, f, px[some], py[some])()["pf"],
                                              flat[some])

    def test_the_gradients_are_five_sweeps_toward_the_least_bending(self):
        rng = np.random.default_rng(6)
        for name, (x, y) in layouts():
            if name not in ("random", "lattice", "rotated", "hub", "map"):
                continue
            with self.subTest(name):
                f = rng.random(len(x))
                fit = jobs.e01saf(x, y, f)()
                h, c = bending_equations(np.c_[x, y], f, neighbours(fit["triang"]))
                g = np.zeros(2 * len(x))
                for k in 5 * [slice(i, i + 2) for i in range(0, len(g), 2)]:
                    g[k] += np.linalg.solve(h[k, k], c[k] - h[k] @ g)
                np.testing.assert_allclose(fit["grads"], g, rtol=0, atol=1e-10 * np.abs(g).max())

    def test_true_gradients_reproduce_a_quadratic_on_any_triangles(self):
        rng = np.random.default_rng(4)
        x, y = np.c_[[[0, 0, 1, 1], [0, 1, 0, 1]], rng.random((2, 300))]
        fit = jobs.e01saf(x, y, x * x - 3 * x * y + y)()
        fit["grads"] = np.c_[2 * x - 3 * y, 1 - 3 * x].ravel()
        px, py = rng.random((2, 500))
        for stretch in 1, 64:  # whose triangles are far from Delaunay's for x and y
            fit["triang"] = jobs.e01eaf(stretch * x, y)()["triang"]
            np.testing.assert_allclose(cubic_values(fit, px, py), px * px - 3 * px * py + py,
                                       atol=1e-12)

    def test_outside_the_nearest_edge_is_found(self):
        rng = np.random.default_rng(5)
        for count in 3, 5, 40:
            x, y = rng.random((2, count))
            mesh, (px, py) = jobs.e01eaf(x, y)(), rng.uniform(-2, 3, (2, 200))
            a, b = (x + 1j * y)[spatial.ConvexHull(np.c_[x, y]).simplices.T]
            p = (px + 1j * py)[:, None]
            share = np.clip(((p - a) / (b - a)).real, 0, 1)
            edge = np.abs(a + share * (b - a) - p).argmin(1)
            nearest = np.where(share[range(200), edge] < 0.5, a[edge], b[edge])
            outside = spatial.Delaunay(np.c_[x, y]).find_simplex(np.c_[px, py]) < 0
            np.testing.assert_array_equal(jobs.e01ebf(mesh, x, px, py)()["pf"][outside],
                                          nearest.real[outside])

    def test_rounding_does_not_put_a_point_outside(self):
        x, y = np.array([[0.1, 0.7, 0.3], [0.2, 0.3, 0.9]])
        share = np.linspace(0, 1, 300)
        call = jobs.e01ebf(jobs.e01eaf(x, y)(), x, 0.1 + 0.6 * share, 0.2 + 0.1 * share)()
        self.assertEqual(call["ifail"], 0)
        np.testing.assert_allclose(call["pf"], call["px"], atol=1e-15)


if __name__ == "__main__":
    unittest.main()
