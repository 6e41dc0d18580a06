"""Runs seeded problems for polynomials through Knotwork, and through LAPACK and NumPy."""

import numpy as np
from numpy.polynomial import chebyshev, polynomial
from scipy import linalg

import jobs


def dense_fit(matrix, values, w):
    """By pivoted QR with the heaviest rows first, which is stable for any weights."""
    order = np.argsort(-w)
    q, r, columns = linalg.qr((matrix * w[:, None])[order], mode="economic", pivoting=True)
    solution = linalg.solve_triangular(r, q.T @ (values * w)[order])[np.argsort(columns)]
    return solution, np.linalg.norm(linalg.inv(r), axis=1)[np.argsort(columns)]


def points(rng, count):
    """Spread as a high degree needs them."""
    x = np.cos(np.pi * (np.arange(count)[::-1] + rng.random(count)) / count)
    x[[0, -1]] = -1, 1
    return x


def every_degree(rng):
    degree = int(rng.integers(0, 61))
    x = points(rng, int(4 * (degree + 1) * 10 ** rng.uniform(0, 1.5)))
    y = np.sin(5 * x) + rng.normal(size=len(x)) * 10 ** rng.uniform(-8, 0)
    span = rng.choice([0, 2, 10])
    w = 10 ** (span * (rng.random(len(x)) if rng.random() < 0.5 else rng.random(len(x)) < 0.02))
    fit = jobs.e02adf(3 + 2 * x, y, 1.0 * w, degree)()
    for i in {0, degree // 2, degree}:
        matrix = chebyshev.chebvander((3 + 2 * x - 3) / 2, i)
        expected = dense_fit(matrix, y, w)[0]
        size = max(1, *np.abs(expected))
        error = np.max(np.abs(jobs.plain(fit["a"][:i + 1, i]) - expected)) / size
        assert error <= (1e-7 if span == 10 else 1e-11), (degree, span, error)
        s = np.linalg.norm(w * (matrix @ expected - y)) / np.sqrt(len(x) - i - 1)
        assert abs(fit["s"][i] - s) <= 1e-9 * s + 1e-13 * w.max() * max(1, *np.abs(expected))


def with_factor(factor, degree):
    """The columns are the factor times each Chebyshev polynomial that the degree has room for."""
    products = [
        chebyshev.chebmul(jobs.plain(factor), unit) for unit in np.eye(degree + 2 - len(factor))
    ]
    return np.transpose([np.pad(product, (0, degree + 1 - len(product))) for product in products])


def surface(rng):
    """Each line, then each coefficient across the lines, weighted by its accuracy."""
    kx, ky = map(int, rng.integers(2, 10, 2))
    factors = [
        rng.normal(size=rng.integers(2, 4)) if rng.random() < 0.3 else jobs.ONE for _ in "xy"
    ]
    y, count = points(rng, ky + int(rng.integers(3, 30))), 3 * kx + int(rng.integers(5, 200))
    x = np.array([points(rng, count) for _ in y])
    f = np.exp(x * y[:, None]) + 0.1 * rng.normal(size=x.shape)
    w = rng.uniform(0.1, 3, x.shape) * (rng.random(x.shape) < 0.95)
    in_x, in_y = with_factor(factors[0], kx), with_factor(factors[1], ky)
    lines = [dense_fit(chebyshev.chebvander(x[s], kx) @ in_x, f[s], w[s]) for s in range(len(y))]
    across = [dense_fit(chebyshev.chebvander(y, ky) @ in_y, values, 1 / deviations)[0]
              for values, deviations in np.transpose(lines, (2, 1, 0))]
    expected = in_x @ np.array(across) @ in_y.T
    a = jobs.e02caf(x, y, f, w, (kx, ky), factors)()["a"]
    assert np.max(np.abs(jobs.plain(a) - expected)) <= 1e-10 * np.max(np.abs(expected))
    values = jobs.e02cbf(a, x[0], 0.3)()["ff"]
    assert np.allclose(values, chebyshev.chebgrid2d(x[0], 0.3, jobs.plain(a)), 0,
                       1e-14 * np.sum(np.abs(a)))


def minimax(rng):
    """A polynomial is the best if its error reaches its extreme at degree + 2 alternating signs."""
    degree = int(rng.integers(0, 12))
    x = points(rng, degree + 2 + int(10 ** rng.uniform(-1, 3.3)))
    y = [np.abs(x - 0.2), np.sin(9 * x), rng.normal(size=len(x)), np.sign(x)][rng.integers(4)]
    fit = jobs.e02alf(x, y, degree)()
    error = polynomial.polyval(x, fit["a"]) - y
    rounding = 1e-14 * np.sum(np.abs(fit["a"]))
    assert fit["ref"] >= 0 and abs(np.max(np.abs(error)) - fit["ref"]) <= rounding
    signs = np.sign(error[np.abs(error) >= fit["ref"] * (1 - 1e-9) - rounding])
    assert fit["ref"] <= rounding or np.count_nonzero(np.diff(signs)) >= degree + 1


def calculus(rng):
    a, (low, high) = rng.normal(size=rng.integers(1, 62)), np.sort(rng.normal(size=2))
    integral = jobs.e02ajf(a, low, high, 0.7)()["aintc"]
    expected = chebyshev.chebint(jobs.plain(a), k=0.7, lbnd=-1, scl=(high - low) / 2)
    assert np.allclose(jobs.plain(integral), expected, 0, 1e-13)
    back = jobs.e02ahf(integral, low, high)()
    assert np.allclose(back["adif"], np.append(a, 0), 0, 1e-12) and abs(back["patm1"] - 0.7) < 1e-13


def main():
    for seed in range(200):
        for check in every_degree, surface, minimax, calculus:
            check(np.random.default_rng(seed))
    far = np.linspace(1000, 1001, 50)
    assert jobs.e02alf(far, np.sin(7 * far), 9)()["ref"] < 0, "powers of x cannot hold this fit"


if __name__ == "__main__":
    main()
