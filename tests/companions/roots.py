"""Roots, minima, differential equations and dense equations, against exact answers and SciPy."""

import ctypes
import math
from fractions import Fraction

import numpy as np
from scipy import integrate, linalg

from calls import POINTER, call, of_one

UNUSED = np.zeros(1)


def roots_of(a):
    done = call("c02agf", a=np.array(a, float), n=len(a) - 1, scale=1, z=np.zeros(2 * len(a) - 2),
                w=UNUSED)
    assert done["ifail"] == 0, a
    z = done["z"].view(complex)
    paired = z[z.imag != 0]
    assert np.array_equal(paired[::2], paired[1::2].conj()) and all(paired[::2].imag > 0)
    assert all(np.diff(abs(z)) <= 0)
    return z


def polynomials(rng):
    for _ in range(300):  # roots of very different sizes
        sizes = 10.0 ** rng.choice(np.arange(-30, 30), rng.integers(1, 6), replace=False)
        angles = rng.choice([0, 0, math.pi, 0.3, 1, 2], len(sizes))
        exact = np.concatenate([[r * math.cos(t)] if t in (0, math.pi)
                                else r * np.exp([1j * t, -1j * t]) for r, t in zip(sizes, angles)])
        z = roots_of(np.poly(exact).real)
        assert all(min(abs(z / root - 1)) < 1e-13 for root in exact)
        assert sum(z.imag == 0) == sum(np.imag(exact) == 0)
    for degree in *range(1, 30), 200:
        a = rng.normal(size=degree + 1)
        z = roots_of(a)
        assert all(min(abs(z / root - 1)) < 1e-9 for root in np.roots(a))
    for exact in ([1, 1], [2, 2, 2, -1], [0.1, 0.1, 5], [3] * 6, [0, 0, 4], [1, 1, 1, 2, 2],
                  range(1, 16)):
        z = roots_of(np.poly(exact))
        assert all(z.imag == 0) and np.allclose(np.sort(z.real), sorted(exact), 1e-2), (exact, z)
    assert np.allclose(roots_of(np.poly([1j, 1j, -1j, -1j])), [1j, -1j] * 2)
    assert np.allclose(roots_of([1, -2, 1 + 1e-12]).imag, [1e-6, -1e-6], 1e-3, 0)
    assert np.allclose(abs(roots_of([1e-200, 0, 0, 1e250])), 1e150)


def zeros(rng):
    def solve(f, a, b, eps, eta=0.0):
        done = call("c05adf", a=a, b=b, eps=eps, eta=eta, f=of_one(f), x=7.0)
        return done["ifail"], done["x"]

    for _ in range(100):
        root, eps = rng.uniform(-1, 2), 10 ** rng.uniform(-14, -2)
        size = 10 ** rng.uniform(-200, 200)
        for f in (math.atan, lambda t: t**3, math.expm1, np.cbrt, np.sign,
                  lambda t: t if t < 0.5 else math.inf):
            code, x = solve(lambda t: size * f(t - root), *rng.permutation([-3.0, 2.5]), eps)
            assert code == 0 and abs(x - root) <= eps
    assert solve(math.cos, 1.0, 2.0, 1e-30)[0] == 2
    assert abs(solve(math.cos, 1.0, 2.0, 1e-30)[1] - math.pi / 2) < 1e-15
    assert solve(math.tan, 1.0, 2.0, 1e-9)[0] == 3
    assert solve(lambda t: t * math.exp(-t * t), -5.0, 6.0, 1e-5)[0] == 0
    assert solve(lambda t: (t - 0.3) / (1e-4 + (t - 0.3)**2), -10.0, 10.0, 1e-2)[0] == 0
    assert solve(lambda t: math.nan if 1 < t < 2 else t - 1.5, 1.0, 2.0, 1e-9)[0] == 3
    assert solve(math.sin, 0.0, 1.0, 1e-9) == (0, 0)
    for arguments in (1.0, 2.0, 1e-9), (3.0, 3.0, 1e-9), (3.0, 4.0, 0.0), (3.0, math.nan, 1.0):
        assert solve(math.sin, *arguments) == (1, 7)


def minima(rng):
    def solve(f, a, b, most=100, e1=0.0):
        funct = ctypes.CFUNCTYPE(None, POINTER, POINTER)(lambda x, fc: fc.__setitem__(0, f(x[0])))
        return call("e04abf", funct=funct, e1=e1, e2=e1, a=a, b=b, maxcal=most, x=7.0, f=0.0)

    for _ in range(100):
        best = rng.uniform(-2, 3)
        for f in abs, lambda t: t * t, lambda t: t**4, lambda t: math.expm1(t) - t:
            done = solve(lambda t: f(t - best), -1.5, 2.5, 200, 1e-6)
            reach = 3e-6 * (abs(done["x"]) + 1)
            assert done["ifail"] == 0 and done["f"] == f(done["x"] - best)
            assert done["a"] <= min(max(best, -1.5), 2.5) <= done["b"]
            assert max(done["x"] - done["a"], done["b"] - done["x"]) <= reach
    assert solve(math.cos, 0.0, 6.0)["e1"] == 2**-26.5
    assert [solve(math.cos, 0.0, 6.0, 4)[name] for name in ("ifail", "maxcal")] == [2, 4]
    assert [solve(math.cos, 1.0, 1.0)[name] for name in ("ifail", "e1", "x")] == [1, 0, 7]
    assert solve(lambda t: math.nan, 0.0, 1.0)["ifail"] == 2


def follow(slopes, y, places, tol, irelab=0, end=None):
    """Returns the call, and what `output` saw. After the last place, it asks for rubbish."""
    seen, wanted = [], iter([*places[1:], math.nan if end is None else 1e9])

    def fcn(x, values, f):
        assert min(places[0], places[-1]) <= x[0]
        for i, slope in enumerate(slopes(x[0], values[:len(y)])):
            f[i] = slope

    def output(xsol, values):
        seen.append([xsol[0], *values[:len(y)]])
        xsol[0] = next(wanted)

    done = call("d02bbf", x=float(places[0]), xend=float(places[-1] if end is None else end),
                n=len(y), y=np.array(y, float), tol=tol, irelab=irelab,
                fcn=ctypes.CFUNCTYPE(None, POINTER, POINTER, POINTER)(fcn),
                output=ctypes.CFUNCTYPE(None, POINTER, POINTER)(output), w=UNUSED)
    return done, np.array(seen)


def differential_equations():
    def projectile(_, y):
        return [math.tan(y[2]), -0.032 * math.tan(y[2]) / y[1] - 0.02 * y[1] / math.cos(y[2]),
                -0.032 / y[1] ** 2]

    for slopes, y, places in ((projectile, [0, 0.5, math.pi / 5], range(9)),
                              (lambda x, y: [y[1], -y[0]], [0, 1], [20, 7, 0]),
                              (lambda x, y: [y[1], -2 * y[1] / x - y[0] ** 3], [1, 0], [1e-9, 6]),
                              (lambda x, y: [-500 * (y[0] - math.cos(x))], [0], [0, 1])):
        exact = integrate.solve_ivp(slopes, (places[0], places[-1]), y, "DOP853", places,
                                    rtol=1e-13, atol=1e-13).y.T
        for tol, irelab in (1e-4, 0), (1e-7, 1), (1e-10, 2):
            done, seen = follow(slopes, y, places, tol, irelab)
            assert done["ifail"] == 0 and list(seen[:, 0]) == list(places)
            assert np.array_equal(done["y"], seen[-1, 1:]) and done["x"] == places[-1]
            assert np.max(abs(seen[:, 1:] - exact)) <= 5 * tol, (places, tol)

    def square(_, y):
        return [y[0] * y[0]]

    assert abs(follow(square, [1], [0, 0.25], 1e-8, end=0.5)[0]["y"][0] - 2) < 1e-7
    done = follow(square, [1], [0, 2], 1e-6)[0]
    assert done["ifail"] == 2 and abs(done["x"] - 1) < 1e-4
    for places, tol, code in (([0, 1], 0.0, 1), ([0, 0.5], 1e-20, 3), ([0, 1, 0], 1e-6, 4),
                              ([0, 0.2, 0.1, 0.5], 1e-6, 5), ([0, 0, 0.5], 1e-6, 5)):
        assert follow(square, [1], places, tol)[0]["ifail"] == code, places


def solve(a, b):
    """In the corner of larger arrays, whose other elements must stay."""
    n, m = b.shape

    def stored(matrix):
        return np.pad(matrix.T, ((0, 0), (0, 2)), constant_values=np.nan)

    done = call("f04aef", a=stored(a), lda=n + 2, b=stored(b), ldb=n + 2, n=n, m=m, c=stored(b),
                ldc=n + 2, wkspce=UNUSED, aa=stored(a), ldaa=n + 2, bb=stored(b), ldbb=n + 2)
    assert all(np.isnan(done[name][:, n:]).all() for name in ("c", "aa", "bb"))
    return done["ifail"], done["c"][:, :n].T, done["aa"][:, :n].T


def inverse(a):
    done = call("f01aaf", a=a.T, lda=len(a), n=len(a), x=np.zeros(a.shape), ldx=len(a), w=UNUSED)
    return done["ifail"], done["x"].T


def dense(rng):
    for n in range(1, 30):
        a, b = rng.normal(size=(n, n)), rng.normal(size=(n, 2))
        code, x, factors = solve(a, b)
        _, lower, upper = linalg.lu(a)
        assert code == 0 and np.allclose(x, linalg.solve(a, b), 1e-9)
        assert np.allclose(np.tril(factors) @ (np.triu(factors, 1) + np.eye(n)), lower @ upper)
        one = call("f04atf", a=a.T, lda=n, b=b[:, 0], n=n, c=np.zeros(n), aa=np.zeros((n, n)),
                   ldaa=n, wks1=UNUSED, wks2=UNUSED)
        assert np.array_equal(one["c"], x[:, 0])
        scaled = a * 10.0 ** rng.integers(-50, 50, n)
        assert np.allclose(scaled @ inverse(scaled)[1], np.eye(n), atol=1e-9)
    for n, size in (6, 1), (10, 2.0**900), (10, 2.0**-900):  # Hilbert's, to the last digits
        whole = math.lcm(*range(1, 2 * n))
        a = np.array([[Fraction(whole, i + j + 1) for j in range(n)] for i in range(n)], float)
        code, x, _ = solve(a * size, a.sum(axis=1, keepdims=True) * size)
        assert code == 0 and np.max(abs(x - 1)) < 1e-15
    assert solve(linalg.hilbert(16), np.ones((16, 1)))[0] == 2
    tenths = np.arange(1, 10).reshape(3, 3) / 10
    assert solve(np.ones((2, 2)), np.ones((2, 1)))[0] == inverse(tenths)[0] == 1
    assert solve(np.full((1, 1), np.nan), np.ones((1, 1)))[0] == 1


if __name__ == "__main__":
    for check in polynomials, zeros, minima, dense:
        check(np.random.default_rng(1))
    differential_equations()
