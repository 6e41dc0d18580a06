"""Seeded integrals whose values are known, through the integrators and through SciPy's quad.

A success must have met its tolerance. For each routine it prints the successes, the false ones, and
the values used beside quad's.
"""

import collections
import math
import warnings

import numpy as np
from scipy import integrate, special

from calls import call, of_one


def finite(rng):
    """Each is a kind, an integrand on [0, 1] and its integral."""
    p, c, k = rng.uniform(-0.9, 1.5), rng.uniform(0.05, 0.95), 10 ** rng.uniform(0.5, 2.5)
    q, d, w = rng.uniform(-0.7, 1), 10 ** rng.uniform(-12, -2), 10 ** rng.uniform(-4, -1)
    yield "end", lambda x: x**p, 1 / (p + 1)
    yield "end", lambda x: x**q * math.log(x), -1 / (q + 1) ** 2
    yield "end", lambda x: x**p * (1 - x) ** q, special.beta(p + 1, q + 1)
    yield "end", lambda x: x**p * math.exp(-c * x), special.hyp1f1(p + 1, p + 2, -c) / (p + 1)
    yield "near end", lambda x: (x + d) ** p, ((1 + d) ** (p + 1) - d ** (p + 1)) / (p + 1)
    yield "peak", lambda x: w / (w * w + (x - c) ** 2), math.atan((1 - c) / w) + math.atan(c / w)
    yield "wave", lambda x: math.exp(c * x) * math.cos(k * x), (
        (np.exp(c + 1j * k) - 1) / (c + 1j * k)).real
    yield "wave", lambda x: x * math.sin(k * x), (math.sin(k) - k * math.cos(k)) / k**2


def infinite(rng):
    """The same on [0, infinity)."""
    p, a, k = rng.uniform(0.15, 0.85), 10 ** rng.uniform(-1, 1), rng.uniform(0, 10)
    yield "tail", lambda x: (1 + x) ** -(1 + p), 1 / p
    yield "tail", lambda x: x ** (p - 1) / (a + x), a ** (p - 1) * math.pi / math.sin(math.pi * p)
    yield "tail", lambda x: math.log(x) / (a * a + x * x), math.pi * math.log(a) / (2 * a)
    yield "tail", lambda x: x ** (p - 1) * math.exp(-a * x), math.gamma(p) / a**p
    yield "wave", lambda x: math.exp(-a * x) * math.cos(k * x), a / (a * a + k * k)


class Counted:
    def __init__(self, f):
        self.f, self.count = f, 0

    def __call__(self, x):
        self.count += 1
        try:
            return self.f(x)
        except (ZeroDivisionError, OverflowError, ValueError):
            return math.inf


def adaptive(name, f, tolerance, pieces=200, **limits):
    return call(name, f=of_one(f), **limits, epsabs=0.0, epsrel=tolerance, result=0.0, abserr=0.0,
                w=np.zeros(4 * pieces), lw=4 * pieces, iw=np.zeros(pieces, int), liw=pieces)


def integral(name, f, tolerance):
    if name == "d01ahf":
        done = call(name, a=0.0, b=1.0, epsr=tolerance, npts=0, relerr=0.0, f=of_one(f), nlimit=0)
        assert done["npts"] == f.count <= 10_000
        return done["value"][0], done["ifail"]
    limits = {"bound": 0.0, "inf": 1} if name == "d01amf" else {"a": 0.0, "b": 1.0}
    done = adaptive(name, f, tolerance, **limits)
    lower, upper, errors, parts = done["w"][:4 * done["iw"][0]].reshape(4, -1)
    assert sorted([*lower, 1]) == sorted([0, *upper])
    assert abs(parts.sum() - done["result"]) <= 100 * errors.sum()
    return done["result"], done["ifail"]


def compare(name, family, kinds=None):
    tally, ratios = collections.Counter(), []
    for seed in range(60):
        rng = np.random.default_rng(seed)
        for kind, f, exact in family(rng):
            tolerance, ours, theirs = 10 ** rng.uniform(-10, -3), Counted(f), Counted(f)
            if kinds and kind not in kinds:
                continue
            value, code = integral(name, ours, tolerance)
            peer, *more = integrate.quad(theirs, 0, np.inf if name == "d01amf" else 1, epsabs=0,
                                         epsrel=tolerance, limit=200, full_output=True)
            for who, found, succeeded in ("ours", value, code == 0), ("quad", peer, len(more) == 2):
                is_false = succeeded and not abs(found - exact) <= tolerance * abs(exact)
                tally[who] += succeeded
                tally[who + " false"] += is_false
                if is_false and who == "ours":
                    print(name, kind, seed, f"{abs(found / exact - 1) / tolerance:.3g} tolerances")
            ratios.append(ours.count / theirs.count)
    print(f"{name}: {len(ratios)} integrals, {dict(tally)}, values {np.median(ratios):.2f} times "
          f"quad's in the median and {np.mean(ratios):.2f} in the mean")
    return (tally["ours false"] == 0 and tally["ours"] >= 0.93 * tally["quad"]
            and np.median(ratios) <= 1.2)


def special_cases():
    unit = {"a": 0.0, "b": 1.0}
    for f, codes in ((lambda x: x**-1.5, {5}), (lambda x: 1 / x, {5}), (lambda x: math.nan, {3}),
                     (lambda x: math.nan if x > 0.9 else x, {3}),
                     (lambda x: math.sin(1 / x), {1, 2, 4})):
        done = adaptive("d01ajf", f, 1e-10, **unit)
        assert done["ifail"] in codes and math.isfinite(done["result"]), (codes, done["ifail"])
    assert adaptive("d01ajf", math.exp, 0.0, **unit)["ifail"] == 2
    assert adaptive("d01akf", math.exp, 1e-6, 0, **unit)["ifail"] == 4
    assert adaptive("d01amf", math.exp, 1e-6, bound=0.0, inf=3)["ifail"] == 6
    for name, f, limits, exact in (
            ("d01ajf", math.exp, {"a": 1.0, "b": 0.0}, 1 - math.e),
            ("d01ajf", math.exp, {"a": 2.0, "b": 2.0}, 0),
            ("d01ajf", Counted(lambda x: abs(x) ** -0.5), {"a": -1.0, "b": 1.0}, 4),
            ("d01akf", lambda x: math.sin(x) ** 2, {"a": 0.0, "b": 4000 * math.pi}, 2000 * math.pi),
            ("d01amf", math.exp, {"bound": 1.0, "inf": -1}, math.e),
            ("d01amf", lambda x: math.exp(x - x * x), {"bound": math.nan, "inf": 2},
             math.pi**0.5 * math.exp(0.25))):
        done = adaptive(name, f, -1e-9, 2000, **limits)
        assert done["ifail"] == 0 and abs(done["result"] - exact) <= 1e-9 * abs(exact), limits


def patterson_degrees():
    """The rule of n points integrates the Legendre polynomial of degree (3n + 1) / 2 - 1 to 0."""
    for points in 3, 7, 15, 31, 63, 127, 255:
        degree = (3 * points + 1) // 2 - 1
        done = call("d01ahf", a=-1.0, b=1.0, epsr=1e-300, npts=0, relerr=0.0,
                    f=of_one(lambda x, n=degree: 1 + special.eval_legendre(n, x)), nlimit=points)
        assert done["npts"] == points and abs(done["value"][0] - 2) < 1e-13, points


def tables():
    rng = np.random.default_rng(1)
    for n in range(4, 30):
        x = np.sort(rng.random(n))[::rng.choice([1, -1])] * 10.0 ** rng.integers(-90, 90)
        p = np.polynomial.Polynomial(rng.normal(size=min(n, 5)), domain=[x[0], x[-1]])
        done = call("d01gaf", x=x, y=p(x), n=n, ans=0.0, er=0.0)
        assert abs(done["ans"] - (p.integ()(x[-1]) - p.integ()(x[0]))) < 1e-9 * np.ptp(x)
    for x, code in ([0, 1, 2], 1), ([0, 1, 3, 2], 2), ([0, 1, 1, 0], 3), ([0, 1, math.nan, 3], 2):
        done = call("d01gaf", x=np.array(x, float), y=np.ones(4), n=len(x), ans=7.0, er=7.0)
        assert (done["ifail"], done["ans"], done["er"]) == (code, 0, 0)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    verdicts = [compare("d01ajf", finite), compare("d01amf", infinite),
                compare("d01akf", finite, {"wave"}),
                compare("d01ahf", finite, {"wave", "peak", "end"})]
    special_cases()
    patterson_degrees()
    tables()
    assert all(verdicts)
