"""Runs seeded problems for curves through Knotwork and through SciPy's FITPACK and PCHIP.

A smoothing problem is a cold start and then warm starts. At each step e02bec must give FITPACK's
code, knots and coefficients, or differ for a reason that FITPACK's own result shows. With the
safeguards off, the only reasons that count are those of rounding.
"""

import collections

import numpy as np
from scipy import interpolate
from scipy.interpolate import dfitpack

import fitpack
import dense
import jobs

CODES = {1: 273, 2: 263, 3: 263}  # NE_NUM_KNOTS_1D_GT and NE_SPLINE_COEFF_CONV


def series(rng, most):
    count = int(8 * (most / 8) ** rng.random())
    x = np.cumsum(10 ** rng.uniform(-rng.choice([0.1, 1, 2]), 0, count))
    x, noise = x / x[-1], 10 ** rng.uniform(-3, -0.5)
    a, w = rng.uniform(2, 20), rng.uniform(0.3, 3, count)
    signal = [np.sin(a * x), np.tanh(5 * a * (x - 0.4)), np.exp(-a * x) + abs(x - 0.7)]
    return x, signal[rng.integers(3)] + noise * rng.normal(size=count) / w, w, count * noise**2


def close(a, b, tolerance):
    return np.shape(a) == np.shape(b) and np.max(np.abs(a - b)) <= tolerance * np.max(np.abs(b))


def fitpack_steps(x, y, w, nest, targets):
    """Through the routine under SciPy's curfit, whose own warm start forgets the last batch."""
    state = None
    for s in targets:
        state = (dfitpack.fpcurf0(x, y, 3, w=w, s=s, nest=nest) if state is None
                 else dfitpack.fpcurf1(*state[:6], s, *state[7:-1], 0))
        n, knots, c = state[7:10]
        yield state[-1], knots[:n], c[:n - 4]


def reason_to_differ(x, y, w, ier, knots, c):
    if ier in (2, 3):
        return "FITPACK's search for FP = S gave up"
    for order in (slice(None), slice(None, None, -1)):
        lines, inner = x[order], knots[4:-4][order]
        if np.array_equal(inner[:12], lines[2:14]) or np.array_equal(inner[:12], lines[1:13]):
            return "a long run of knots at an end"

    def curve(at):
        return interpolate.splev(at, (knots, c, 3))[:, None]

    typical = np.sqrt(np.mean((w * (curve(x)[:, 0] - y)) ** 2))
    if dense.swing(x, curve, typical / w, np.ptp(y)) > 0.99:
        return "FITPACK's curve swings"
    return None


def moved_by_rounding(x, y, w, nest, targets):
    *_, (ier, knots, c) = fitpack_steps(x, y, w, nest, targets)
    rng = np.random.default_rng(0)
    for _ in range(8):
        nudged = [a * (1 + 2.0**-52 * rng.uniform(-1, 1, len(a))) for a in (y, w)]
        *_, other = fitpack_steps(x, *nudged, nest, targets)
        if other[0] != ier or not np.array_equal(other[1], knots) or not close(other[2], c, 1e-6):
            return "rounding-level changes to the input move FITPACK's own result"
    return None


def is_tie(x, knots, their_knots):
    """Whether the two differ by one knot, each the only free point of its interval."""
    common, odd = np.intersect1d(knots, their_knots), np.setxor1d(knots, their_knots)
    return len(odd) == 2 and all(x[i - 1] in common and x[i + 1] in common
                                 for i in np.searchsorted(x, odd))


def smoothing(rng, tally):
    x, y, w, natural = series(rng, 3000)
    nest = len(x) + 4 if rng.random() < 0.8 else int(rng.integers(8, len(x) + 4))
    fit = jobs.E02bec(x, y, w, nest)
    targets = [natural * 10 ** rng.uniform(*e) for e in ((0.3, 2), (0, 0.5), (-0.5, 0.2), (0, 3))]
    for s, (ier, their_knots, their_c) in zip(targets, fitpack_steps(x, y, w, nest, targets)):
        code, (knots, c), fp = fit.fit(s)
        assert close(fp, np.sum((w * (interpolate.splev(x, (knots, c, 3)) - y)) ** 2), 1e-8)
        assert code != 0 or len(knots) == 8 or abs(fp - s) <= 1e-3 * s
        if not (code == CODES.get(ier, 0) and np.array_equal(knots, their_knots)
                and close(c, their_c, 1e-6)):
            if code == CODES.get(ier, 0) and np.array_equal(knots, their_knots) and close(
                    c, their_c, 1e-4):
                return "the same knots, and four digits"
            if len(knots) == len(their_knots) and is_tie(x, knots, their_knots):
                return "two intervals tie for a knot"
            if jobs.library.knotwork_get_safeguards():
                reason = reason_to_differ(x, y, w, ier, their_knots, their_c)
            else:
                reason = moved_by_rounding(x, y, w, nest, targets[:targets.index(s) + 1])
            return reason or f"UNEXPLAINED at {len(x)} points, s = {s}"
        tally[f"calls with code {code}"] += 1
    return "agree"


def fits_and_values(rng):
    x, y, w, _ = series(rng, 20_000)
    assert close(jobs.curve_of(jobs.e01baf(x, y)())[1],
                 fitpack.curve_of(fitpack.curfit(x, y, w, 0.0, len(x) + 4)())[1], 1e-11)
    knots = np.sort(rng.choice(x[3:-3:3], min(len(x) // 8, 40), replace=False))
    fit, peer = jobs.e02baf(x, y, w, knots)(), fitpack.curfit_on_knots(x, y, w, knots)()
    curve = jobs.curve_of(fit)
    assert close(curve[1], fitpack.curve_of(peer)[1], 1e-10) and close(fit["ss"], peer["fp"], 1e-10)

    at = np.append(rng.uniform(x[0], x[-1], 500), curve[0])
    for order, values in enumerate(jobs.e02bff(curve, at, 3)()["s"]):
        assert close(values, interpolate.splev(at, (*curve, 3), order), 1e-12)
    integral = interpolate.splint(x[0], x[-1], (curve[0], np.pad(curve[1], (0, 4)), 3))
    assert abs(jobs.e02bdf(curve)()["dint"] - integral) <= 1e-14 * np.max(np.abs(curve[1]))


def monotone(rng):
    x, y, _, _ = series(rng, 2000)
    x, y = (x[:2], y[:2]) if rng.random() < 0.05 else (x, np.round(y, rng.integers(1, 9)))
    peer, d = interpolate.PchipInterpolator(x, y), jobs.e01bef(x, y)()["d"]
    assert close(d, peer(x, 1), 1e-12)
    at = rng.uniform(2 * x[0] - x[1], 2 * x[-1] - x[-2], 700)
    results = jobs.e01bgf(x, y, d, at)()
    assert close(results["pf"], peer(at), 1e-12) and close(results["pd"], peer(at, 1), 1e-12)
    integral = jobs.e01bhf(x, y, d, at[0], at[1])()["pint"]
    assert abs(integral - peer.integrate(at[0], at[1])) <= 1e-13 * np.max(np.abs(y))


def all_smoothing(safeguards):
    print("With the safeguards", "on" if safeguards else "off")
    jobs.library.knotwork_set_safeguards(safeguards)
    tally = collections.Counter()
    for seed in range(400):
        tally[smoothing(np.random.default_rng(seed), tally)] += 1
    print(*(f"{count:5} {what}" for what, count in sorted(tally.items())), sep="\n")
    assert tally["agree"] >= 350 and tally["calls with code 273"] > 0
    assert tally["the same knots, and four digits"] <= 10
    assert not any(what.startswith("UNEXPLAINED") for what in tally)


def main():
    all_smoothing(0)
    all_smoothing(1)
    for seed in range(300):
        fits_and_values(np.random.default_rng(seed))
        monotone(np.random.default_rng(seed))


if __name__ == "__main__":
    main()
