"""Checks Shepard's interpolants against a model that looks at every pair of nodes."""

import unittest

import numpy as np
from scipy import spatial

import dense
import jobs
import survey_data


def terms(u):
    return np.column_stack([u[:, i] * u[:, j] for j in range(u.shape[1]) for i in range(j + 1)]
                           + [u])


def rows_across(offsets, rises, weighted, unit):
    """In the plane, equations for the nearest node on each side of a line of neighbours."""
    assert offsets.shape[1] == 2
    along, lengths = weighted[np.hypot(*weighted.T).argmax()], np.hypot(*offsets.T)
    across, rows = np.array([-along[1], along[0]]) / np.hypot(*along), []
    for cosine in (0.5, 1 / 16) * int(np.abs(weighted @ across).max() < 1 / 32):
        for advance in offsets @ across, -offsets @ across:
            for i in sorted(np.flatnonzero(advance > cosine * lengths), key=lengths.item)[:1]:
                rows.append(np.r_[0, 0, 0, offsets[i] / unit, rises[i]] / advance[i])
        if rows:
            break
    return np.reshape(rows, (-1, 6))


def nodal_fit(nodes, f, k, nw, nq, most):
    squares = ((nodes - nodes[k]) ** 2).sum(1)
    near = np.argsort(squares, kind="stable")[1:most + 1]
    s, d = squares[near], nodes.shape[1]

    def cut(least):
        gaps = [n for n in range(least, most) if s[n] - s[n - 1] >= 1e-5 * s[n]]
        return (gaps[0], s[gaps[0]] ** 0.5) if gaps else (most, (1.1 * s[-1]) ** 0.5)

    def is_sound():
        return radius * np.abs(np.diag(np.linalg.qr(rows[:, :-1], "r"))).min() >= 0.01

    count, radius = cut(nq)
    unit = s[:count].mean() ** 0.5
    plain = np.c_[terms((nodes[near] - nodes[k]) / unit), f[near] - f[k]]
    rows = plain[:count] * (s[:count, None] ** -0.5 - 1 / radius)
    while not is_sound() and count < most:
        count, radius = cut(count + 1)
        rows = np.r_[rows, (plain * (s[:, None] ** -0.5 - 1 / radius))[len(rows):count]]
    size = plain.shape[1] - 1
    is_product = np.arange(size) < size - d
    for weight in 1, 1 / radius:
        is_damped_twice = not is_sound() and weight != 1
        if not is_sound():
            rows = np.r_[rows, np.c_[np.diag(weight * is_product), np.zeros(size)]]
    if is_damped_twice:
        weighted = unit * rows[:count, -3:-1]
        rows = np.r_[rows, rows_across(nodes - nodes[k], f - f[k], weighted, unit)]
    c = np.linalg.lstsq(rows[:, :-1], rows[:, -1], rcond=1e-15)[0]
    return cut(nw)[1], c / np.where(is_product, unit**2, unit)


def model(nodes, f, points, nw, nq):
    most = min(len(f) - 1, 2 * max(nw, nq))
    radii, c = map(np.array, zip(*(nodal_fit(nodes, f, k, nw, nq, most) for k in range(len(f)))))
    values = []
    for p in points:
        r = np.linalg.norm(p - nodes, axis=1)
        q, w = f + (c * terms(p - nodes)).sum(1), np.maximum(1 / r - 1 / radii, 0) ** 2
        values.append(w @ q / w.sum() if w.any() else q[r.argmin()])
    return np.array(values)


def layouts(rng):
    yield from ((f"{d} dimensions", rng.random((60 + 25 * d, d))) for d in range(2, 9))
    t = rng.random(300)
    yield from {
        "lattice": np.indices((14, 13)).reshape(2, -1).T * 1.0,
        "cubic lattice": np.indices((6, 6, 5)).reshape(3, -1).T * 1.0,
        "tracks": np.c_[t, rng.integers(0, 4, 300) + 0.1 * t],
        "wavering tracks": np.c_[t, rng.integers(0, 3, 300) + rng.normal(0, 0.01, 300)],
        "clusters": rng.random((6, 2))[rng.integers(0, 6, 300)] + rng.normal(0, 1e-3, (300, 2)),
        "outlier": np.r_[rng.random((200, 2)), [[4000, 3000]]],
        "map": 5e6 + 100 * rng.random((200, 2)),
        "unlike units": rng.random((200, 2)) * [1000, 1]}.items()


class Shepard(unittest.TestCase):
    def test_against_the_model_and_at_the_nodes(self):
        rng = np.random.default_rng(0)
        for name, nodes in layouts(rng):
            with self.subTest(name):
                m, d = nodes.shape
                f, nw, nq = rng.random(m), 6 * d, (d + 1) * (d + 2) * 3 // 4
                fit = jobs.e01zmf(nodes, f, nw, nq)()
                a, b = nodes[rng.integers(0, m, (2, 150))]
                points = a + rng.uniform(-1, 2, (150, 1)) * (b - a) + rng.normal(0, 1e-3, (150, d))
                np.testing.assert_allclose(jobs.e01znf(fit, points)()["q"],
                                           model(nodes, f, points, nw, nq), rtol=1e-7, atol=1e-7)
                np.testing.assert_array_equal(jobs.e01znf(fit, nodes)()["q"], f)

    def test_quadratics_are_reproduced(self):
        rng = np.random.default_rng(1)
        for d in range(2, 7):
            nodes, points = rng.random((400, d)), rng.random((50, d))
            c = rng.normal(size=d * (d + 3) // 2)
            fit = jobs.e01zmf(nodes, terms(nodes) @ c)()
            values = jobs.e01znf(fit, points)()["q"]
            np.testing.assert_allclose(values, terms(points) @ c, atol=1e-11)

    def test_derivatives_match_differences_even_beside_a_node(self):
        rng = np.random.default_rng(2)
        for d in 2, 3, 5:
            nodes = rng.random((300, d))
            fit = jobs.e01zmf(nodes, rng.random(300))()
            points = np.r_[rng.random((30, d)), nodes[:30], np.nextafter(nodes[:30], 1)]
            ahead, behind = (np.transpose([jobs.e01znf(fit, points + h)()["q"] for h in steps])
                             for steps in (1e-7 * np.eye(d), -1e-7 * np.eye(d)))
            np.testing.assert_allclose(jobs.e01znf(fit, points)()["qx"], (ahead - behind) / 2e-7,
                                       rtol=1e-5, atol=1e-5)

    def test_batches_do_not_change_a_bit(self):
        x, y, f, u, v = np.random.default_rng(3).random((5, 6000))
        fit = jobs.e01sgf(x, y, f)()
        np.testing.assert_array_equal(jobs.e01shf(fit, u, v)()["q"][:100],
                                      jobs.e01shf(fit, u[:100], v[:100])()["q"])

    def test_batches_do_not_change_a_bit_beside_a_far_node(self):
        rng = np.random.default_rng(3)
        for d, far in (2, 1), (2, 1e4), (3, 1e4):
            nodes, points = rng.random((2, 4500, d))
            nodes[0] *= far
            points[::7] *= far
            fit = jobs.e01zmf(nodes, rng.random(4500))()
            whole = jobs.e01znf(fit, points)()
            for some in slice(100), *(slice(k, k + 1) for k in range(30)):
                part = jobs.e01znf(fit, points[some])()
                for name in "q", "qx":
                    np.testing.assert_array_equal(part[name], whole[name][some])

    def test_a_large_fit_in_place_is_the_one_that_waits_in_a_copy(self):
        x, y, f = np.random.default_rng(5).random((3, 20_000))
        plain, huge = (jobs.e01sgf(x, y, scale * f)()["rq"][:-5].reshape(-1, 6)
                       for scale in (1, 2.0**400))
        np.testing.assert_array_equal(plain * ([1] + 5 * [2.0**400]), huge)
        with_a_twin = np.c_[[x, y, f], [x[7], y[7], 0]]
        for refused in jobs.e01sgf(x, y, 1e308 * f), jobs.e01sgf(*with_a_twin):
            self.assertNotEqual(refused()["ifail"], 0)
            self.assertFalse(refused["rq"].any())

    def test_one_radius_is_least_squares(self):
        x, y, f = np.random.default_rng(4).random(180).reshape(3, 60)
        fit, nodes = jobs.e01sef(x, y, f)(), np.c_[x, y]
        widest = spatial.distance.pdist(nodes).max()
        self.assertAlmostEqual(fit["rnq"], widest / 2 * (18 / len(x)) ** 0.5)
        for k, found in enumerate(fit["fnodes"].reshape(-1, 5)):
            r = np.linalg.norm(nodes - nodes[k], axis=1)
            near = (r > 0) & (r < fit["rnq"])
            w = 1 / r[near] - 1 / fit["rnq"]
            rows = terms(nodes[near] - nodes[k]) * ([1] * 5 if len(w) > 4 else [0, 0, 0, 1, 1])
            c = np.linalg.lstsq(rows * w[:, None], w * (f[near] - f[k]), rcond=1e-11)[0]
            np.testing.assert_allclose(found, c, rtol=1e-7, atol=1e-9)

    def test_one_radius_has_no_slope_across_a_line_of_nodes(self):
        t = np.arange(30.0)
        np.testing.assert_allclose(jobs.e01sef(t, 2 * t, 5 * t)()["fnodes"],
                                   np.tile([0, 0, 0, 1, 2], 30), atol=1e-12)

    def test_on_tracks_any_swing_is_the_published_methods_own(self):
        """It may leave the data's range by as much as the model does, and no more."""
        tracks = [data for data in survey_data.surveys(1000) if data[0].startswith("tracks")]
        self.assertTrue(tracks)
        points = np.random.default_rng(6).random((250, 2))
        for name, x, y, f, _ in tracks:
            with self.subTest(name):
                nodes = np.c_[x, y]
                found = jobs.e01znf(jobs.e01zmf(nodes, f, 19, 13)(), points)()
                self.assertIn(found["ifail"], (0, 3))
                allowed = dense.overshoot(model(nodes, f, points, 19, 13), f)
                self.assertLessEqual(dense.overshoot(found["q"], f), (1 + 1e-6) * allowed)


if __name__ == "__main__":
    unittest.main()
