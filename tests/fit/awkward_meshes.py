"""The scattered interpolants on meshes that are degenerate only to within rounding: turned,
stretched, offset, polar and stitched, with 8-byte and 4-byte reals."""

import ctypes
import itertools
import os
import unittest
from pathlib import Path

import numpy as np

import jobs
from fortran import Call
from jobs import library

SINGLE = ctypes.CDLL(str(Path(os.environ["KNOTWORK_LIBRARY"]).with_name("libknotwork_single.so")))
SEEDS = int(os.environ.get("KNOTWORK_TRIALS", 3))


def run(call, real):
    return (call if real is np.float64 else call.in_single(SINGLE))()


def one_by_one(call, points):
    values, codes = [], []
    for call["px"], call["py"] in points:
        call["ifail"] = 1
        codes.append(call()["ifail"])
        values.append(np.ravel(call["pf"])[0])
    return np.array(values), np.array(codes)


def linear(nodes, f, points, real=np.float64):
    call = run(jobs.e01ebf(jobs.e01eaf(*nodes.T)(), f, *points.T), real)
    return call["pf"], np.full(len(points), call["ifail"])


def cubic(nodes, f, points, real=np.float64, gradient=None):
    fit = run(jobs.e01saf(*nodes.T, f), real)
    assert fit["ifail"] == 0
    if gradient is not None:
        fit["grads"] = np.tile(gradient, len(f))
    call = jobs.e01sbf(fit, np.zeros(1), np.zeros(1))
    return one_by_one(call if real is np.float64 else call.in_single(SINGLE), points)


def shepard(nodes, f, points, real=np.float64):
    fit = run(jobs.e01sgf(*nodes.T, f), real)
    assert fit["ifail"] == 0
    call = run(jobs.e01shf(fit, *points.T), real)
    return call["q"], np.full(len(points), call["ifail"] % 3)  # a plane can be extrapolated


def one_radius(nodes, f, points, real=np.float64):
    fit = run(jobs.e01sef(*nodes.T, f), real)
    assert fit["ifail"] == 0 and fit["minnq"] > 0
    call = Call(library.e01sff_, **{name: fit[name] for name in "m x y f rnw fnodes".split()},
                px=0.0, py=0.0, pf=0.0, ifail=1)
    return one_by_one(call if real is np.float64 else call.in_single(SINGLE), points)


def grid(*counts):
    return np.reshape(np.meshgrid(*(np.linspace(0, 1, n) for n in counts)), (len(counts), -1)).T


def polar(rings, spokes, has_seam=False):
    r, t = np.meshgrid(np.arange(rings + 1) / rings,
                       2 * np.pi * np.arange(spokes + has_seam) / spokes)
    return np.c_[(r * np.cos(t)).ravel(), (r * np.sin(t)).ravel()] + 0.0


def stitched():
    index = np.indices((13, 13)).reshape(2, -1).T
    return np.r_[index * 0.1, (index + [6, 0]) / 10]


def turn(angle):
    return np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])


def relief(p):
    return np.sin(2 * p[:, 0] + 1) + np.cos(3 * p[:, 1]) + p[:, 0] * p[:, 1]


def placings(real):
    """Maps from a mesh of size about 1, each with its rounding error on that scale."""
    rng, far = np.random.default_rng(0), 5e3 if real is np.float64 else 5
    angles = [0, *rng.uniform(0, 7, SEEDS)]
    for angle, stretch, offset in itertools.product(angles, (1, 7), (0, far)):
        matrix = np.diag([1000, 1000 / stretch]) @ turn(angle)
        origin = [100 * offset, 1000 * offset]
        yield (f"angle {angle:.3f}, stretch {stretch}, offset {offset}",
               lambda p: (p @ matrix + origin).astype(real).astype(float),
               np.finfo(real).eps * (1 + offset) * stretch)


def distinct(mesh, place):
    nodes, kept = np.unique(place(mesh), axis=0, return_index=True)
    return mesh[kept], nodes


class Meshes(unittest.TestCase):
    def test_the_data_and_a_plane_are_met(self):
        rng, slope = np.random.default_rng(1), np.array([1.0, -2.0])
        meshes = {"grid": grid(14, 11), "few levels": grid(90, 3), "polar": polar(50, 8),
                  "seam": polar(8, 24, True), "stitched": stitched()}
        for real, (kind, whole) in itertools.product((np.float64, np.float32), meshes.items()):
            for name, place, rounding in placings(real):
                mesh, nodes = distinct(whole, place)
                a, b = mesh[rng.integers(0, len(mesh), (2, 40))]
                between = np.r_[a + rng.random((40, 1)) * (b - a), (mesh[1:] + mesh[:-1])[::9] / 2]
                gradient = np.linalg.lstsq(nodes - nodes[0], (mesh - mesh[0]) @ slope, None)[0]
                for method in [linear] * (real is np.float64) + [cubic, shepard, one_radius]:
                    if method is one_radius and kind in ("polar", "seam"):
                        continue  # its usual radius leaves some nodes alone
                    with self.subTest(f"{method.__name__}, {real.__name__}, {kind}, {name}"):
                        found = method(nodes, relief(mesh), nodes[::11], real)[0]
                        np.testing.assert_array_equal(found, relief(mesh)[::11].astype(real))
                        # Five sweeps give only rough gradients, so the cubic is given true ones.
                        given = [gradient] * (method is cubic)
                        found, codes = method(nodes, mesh @ slope, place(between), real, *given)
                        reached = (codes == 0) | (method is not one_radius)
                        self.assertFalse(codes[reached].any())
                        np.testing.assert_allclose(found[reached], (between @ slope)[reached], 0,
                                                   (2000 if real is np.float64 else 200) * rounding)

    def test_the_edge_of_a_grid_is_as_good_as_its_inside(self):
        fine, mesh = grid(77, 77), grid(20, 20)
        edge = fine[(fine % 1 == 0).any(axis=1)]
        for method, real in (linear, np.float64), (cubic, np.float64), (cubic, np.float32):
            for name, place, _ in placings(real):
                with self.subTest(f"{method.__name__}, {real.__name__}, {name}"):
                    errors = []
                    for points in edge, 0.5 + 0.999 * (edge - 0.5):
                        found, codes = method(place(mesh), relief(mesh), place(points), real)
                        self.assertFalse(codes.any())
                        errors.append(np.abs(found - relief(points)).max())
                    self.assertLess(errors[0], 2 * errors[1])

    def test_twins_do_no_harm(self):
        rng = np.random.default_rng(2)
        line = np.linspace(0.05, 0.9, 40)
        for real, whole in itertools.product((np.float64, np.float32),
                                             (stitched(), polar(12, 40, True))):
            # The points lie about the seam, on it, and within rounding of it.
            points = np.r_[rng.uniform(0, 0.7, (150, 2)), np.c_[line, 0 * line],
                           np.c_[line, -1e-16 * line], np.c_[0 * line + 0.7, 0.7 * line]]
            if real is np.float32:
                whole = whole * (1 + 1e-7 * (np.arange(len(whole)) > len(whole) - 170))[:, None]
            merged = whole[np.unique(whole.round(5) + 0.0, axis=0, return_index=True)[1]]
            for name, place, _ in placings(real):
                for method in cubic, shepard:
                    with self.subTest(f"{method.__name__}, {real.__name__}, {len(whole)}, {name}"):
                        errors = [np.abs(method(nodes, relief(mesh), place(points), real)[0]
                                         - relief(points)).max()
                                  for mesh, nodes in (distinct(m, place) for m in (whole, merged))]
                        self.assertLess(errors[0], 3 * errors[1])

    def test_one_radius_is_not_upset_by_a_map_or_by_millimetres(self):
        mesh, points = grid(20, 10), np.random.default_rng(3).random((200, 2))
        for angle in 0, 0.01, 0.6, 2:
            errors = []
            for origin, digits in (0, 20), ([5e5, 5.4e6], 20), ([5e5, 5.4e6], 3), (0, 2):
                nodes, at = (1000 * p @ turn(angle) + origin for p in (mesh, points))
                found, codes = one_radius(nodes.round(digits), relief(mesh), at)
                errors.append(np.abs(found - relief(points))[codes == 0].max())
            self.assertLess(max(errors), min(2 * errors[0], 0.03), angle)

    def test_shepard_finds_a_plane_beyond_lines_and_sheets(self):
        rng = np.random.default_rng(4)
        for mesh in (polar(100, 32) * [1, 1.6], grid(400, 2), grid(30, 30, 2), grid(200, 3, 2),
                     grid(100, 2, 2, 2), rng.random((300, 2)) * [1, 1e-5],
                     np.r_[grid(200, 1), [[0.5, 1e-3]]]):
            d, mesh = mesh.shape[1], np.unique(mesh, axis=0)
            for rotation in np.eye(d), np.linalg.qr(rng.normal(size=(d, d)))[0]:
                nodes, slope = mesh @ rotation, rng.normal(size=d)
                points = nodes[rng.integers(0, len(nodes), (2, 100))].mean(0)
                found = jobs.e01znf(jobs.e01zmf(nodes, nodes @ slope)(), points)()
                with self.subTest(mesh.shape):
                    np.testing.assert_allclose(found["q"], points @ slope, 0, 1e-10)
                    np.testing.assert_allclose(found["qx"], np.tile(slope, (100, 1)), 0, 1e-7)

    def test_flatness_follows_the_precision(self):
        s, t = np.random.default_rng(5).random((2, 40))
        for real, (width, code) in itertools.product((np.float64, np.float32), ((0, 3), (1e-4, 0))):
            self.assertEqual(run(jobs.e01sgf(s, 0.3 * s + 0.1 + width * t, s), real)["ifail"], code)

    def test_no_bit_depends_on_where_a_walk_starts(self):
        rng, fine = np.random.default_rng(7), grid(49, 49)
        for mesh, points in ((grid(13, 13), fine[(fine % 1 == 0).any(axis=1)]),
                             (stitched(), 1.2 * grid(25, 13)), (polar(3, 90, True), polar(6, 45))):
            points, order = np.r_[points, 1.001 * points], rng.permutation(2 * len(points))
            for name, place, _ in placings(np.float64):
                nodes, at = distinct(mesh, place)[1], place(points)
                f = rng.random(len(nodes))
                for method in linear, cubic:
                    with self.subTest(f"{method.__name__}, {len(mesh)}, {name}"):
                        np.testing.assert_array_equal(np.array(method(nodes, f, at))[:, order],
                                                      method(nodes, f, at[order]))

    def test_which_damage_to_shepards_arrays_is_noticed(self):
        m = 100
        x, y, f = np.random.default_rng(8).random((3, m))
        for name, index, value, is_noticed in (
                ("iq", m, 7, True), ("iq", -1, 8, True), ("rq", -1, 8, True), ("rq", -2, 0, True),
                ("rq", -3, np.inf, True), ("iq", 5, m + 1, True), ("rq", 6, -1, True),
                ("rq", 7, np.nan, True), ("iq", 5, 1, False), ("iq", m + 9, 12345, False),
                ("rq", 7, 0.5, False), ("x", 3, 0.5, False)):
            call = jobs.e01shf(jobs.e01sgf(x.copy(), y, f)(), x + 1e-3, y)
            call[name][index] = value
            self.assertEqual(call()["ifail"] == 2, is_noticed, (name, index))

    def test_a_fan_of_many_triangles(self):
        rng = np.random.default_rng(6)
        for span in 2 * np.pi, np.pi, 2:
            rim = np.exp(1j * span * np.arange(5000) / 5000)
            z, f = np.r_[0, rim], np.r_[0, rng.random(5000)]
            k, (r, s) = rng.integers(0, 4999, 200), rng.uniform(0.01, 0.49, (2, 200))
            p = r * rim[k] + s * rim[k + 1]
            found, codes = linear(np.c_[z.real, z.imag], f, np.c_[p.real, p.imag])
            self.assertFalse(codes.any())
            np.testing.assert_allclose(found, r * f[k + 1] + s * f[k + 2], 0, 1e-10)


if __name__ == "__main__":
    unittest.main()
