"""The special functions against mpmath over their whole ranges, and at their limits."""

import ctypes
import math
import sys

import mpmath
import numpy as np

from calls import library, whole_library

mpmath.mp.dps = 25
HUGE, TINY, NAN, INF = sys.float_info.max, sys.float_info.min, math.nan, math.inf


def envelope(x):
    return min(1, abs(x) ** -0.5) if abs(x) > 0.5 else 0


def tail(x):
    return mpmath.erfc(mpmath.mpf(x) / mpmath.sqrt(2)) / 2


# The reference, the range, and a size that the error is measured against near a zero.
FUNCTIONS = {
    "s13aaf": (lambda x: -mpmath.ei(-x), -708, 700, lambda x: -0.5 < x < -0.3),
    "s14aaf": (mpmath.gamma, -170, 170, None),
    "s14abf": (mpmath.loggamma, 0, 2e305, None),
    "s15abf": (lambda x: tail(-x), -37, 40, None),
    "s15acf": (tail, -40, 37, None),
    "s15adf": (mpmath.erfc, -30, 26, None),
    "s15aef": (mpmath.erf, -30, 30, None),
    "s17acf": (lambda x: mpmath.bessely(0, x), 0, 1e16, envelope),
    "s17adf": (lambda x: mpmath.bessely(1, x), 0, 1e16, envelope),
    "s17aef": (lambda x: mpmath.besselj(0, x), -1e16, 1e16, envelope),
    "s17aff": (lambda x: mpmath.besselj(1, x), -1e16, 1e16, envelope),
    "s18acf": (lambda x: mpmath.besselk(0, x), 0, 700, None),
    "s18adf": (lambda x: mpmath.besselk(1, x), 0, 700, None),
    "s18aef": (lambda x: mpmath.besseli(0, x), -711, 711, None),
    "s18aff": (lambda x: mpmath.besseli(1, x), -711, 711, None),
}

# The argument, the code, and the value or the argument whose value it is.
LIMITS = {
    "s13aaf": [(0, 1, HUGE), (-709, 2, -HUGE), (800, 0, 0), (INF, 0, 0), (NAN, 2, NAN)],
    "s14aaf": [(171, 1, math.gamma(170)), (-170.5, 2, 0), (0, 3, 1 / TINY), (-3, 4, HUGE),
               (TINY, 0, 1 / TINY), (NAN, 1, NAN)],
    "s14abf": [(0, 1, 0), (1e306, 2, math.lgamma(2.55e305)), (5e-324, 0, 744.4400719213812)],
    "s15abf": [(-INF, 0, 0), (INF, 0, 1), (-39, 0, 0)],
    "s15acf": [(-HUGE, 0, 1), (HUGE, 0, 0)],
    "s17acf": [(1e18, 1, (2e-18 / math.pi) ** 0.5), (0, 2, 0), (TINY, 0, -451.052971007129)],
    "s17adf": [(INF, 1, 0), (-1, 2, 0), (1e-310, 3, -2 / math.pi / TINY)],
    "s17aef": [(0, 0, 1), (-1e18, 1, (2e-18 / math.pi) ** 0.5), (NAN, 1, NAN)],
    "s18acf": [(0, 1, 0), (746, 0, 0), (INF, 0, 0)],
    "s18adf": [(-1, 1, 0), (1e-310, 2, HUGE), (2 * TINY, 0, 0.5 / TINY)],
    "s18aff": [(0, 0, 0), (-712, 1, -float(mpmath.besseli(1, 711.6)))],
}


def evaluate(name, x, source=library, real=ctypes.c_double):
    routine, ifail = getattr(source, name + "_"), ctypes.c_int(1)
    routine.restype = real
    return routine(ctypes.byref(real(x)), ctypes.byref(ifail)), ifail.value


def arguments(rng, low, high):
    top = math.log10(max(high, -low))
    sizes = [rng.uniform(0, 12, 50), 10 ** rng.uniform(-3, top, 50), 10 ** rng.uniform(-300, 0, 10),
             rng.uniform(0, 10**top, 30)]
    x = np.concatenate(sizes) * (rng.choice([-1, 1], 140) if low < 0 else 1)
    return x[(low < x) & (x < high)]


def main():
    rng, single = np.random.default_rng(1), whole_library("_single")
    for name, (exact, low, high, floor) in FUNCTIONS.items():
        worst = 0
        for x in arguments(rng, low, high):
            (value, code), wanted = evaluate(name, x), exact(x)
            size = max(abs(wanted), floor(x) if floor else 0, TINY)
            assert code == 0 and math.isfinite(value), (name, x)
            worst = max(worst, float(abs(value - wanted) / size))
            narrow = float(np.float32(min(max(x, -33.5), 33.5)))
            if abs(narrow) > 1e-30:
                assert evaluate(name, narrow, single, ctypes.c_float) == (
                    np.float32(evaluate(name, narrow)[0]), 0), (name, narrow)
        print(f"{name}: {worst:.1e}")
        assert worst <= 1e-14
        for x in np.float32([3e38, -3e38, 1e-44, -1e-44, 95, -95, -33.0001, 35]):
            assert math.isfinite(evaluate(name, x, single, ctypes.c_float)[0]), (name, x)
    for name, limits in LIMITS.items():
        for x, code, wanted in limits:
            value, found = evaluate(name, x)
            assert found == code and np.isclose(value, wanted, 1e-13, 0, True), (name, x, value)


if __name__ == "__main__":
    main()
