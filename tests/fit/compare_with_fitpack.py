"""Runs seeded smoothing problems through Knotwork and FITPACK, and compares every one.

A problem is a cold start and then warm starts with other targets. At each step the two must give
the same code, the same knots and the same coefficients, or differ for a reason that the step itself
shows. Differences are printed with their reasons. They must be few, and our side of each must be a
sound fit.

Everything is run again with the safeguards off. Then the only reason that counts is that rounding
decides FITPACK's own result.
"""

import collections
import functools

import numpy as np

import dense
import fitpack
import jobs

EPS = 2.0**-53
E02DDF_CODES = {1: 3, 4: 4, 5: 5, 2: 6, 3: 6}
E02DCF_CODES = {1: 4, 2: 5, 3: 5}
GAVE_UP = "FITPACK's search for FP = S gave up."

tally = collections.Counter()
codes_seen = collections.defaultdict(set)


def are_guarded():
    return bool(jobs.library.knotwork_get_safeguards())


def surface(rng):
    a, b, c = rng.uniform(1, 7, 3)
    return [jobs.franke, lambda x, y: np.sin(a * x + b * y) + np.cos(c * x * y),
            lambda x, y: np.tanh(3 * a * (x - y)) + b * x][rng.integers(3)]


def targets(rng, natural):
    """Mostly near the noise level, sometimes out of reach, sometimes above the polynomial's."""
    low, high = [(0, 1), (0, 1), (-3, 0), (1, 5)][rng.integers(4)]
    return [float(np.float32(natural * 10 ** rng.uniform(*span)))
            for span in ((low + 0.5, high + 0.5), (low, high), (0, 2))]


def disagreement(codes, ours, theirs, tolerance):
    if codes[0] != codes[1]:
        return f"codes {codes}"
    for name, a, b in zip(("x knots", "y knots", "coefficients"), ours, theirs):
        if len(a) != len(b):
            return f"{len(a)} and {len(b)} {name}"
        error = np.max(np.abs(a - b)) / max(1, np.max(np.abs(b)))
        if not error <= tolerance:
            return f"{name} by {error:.0e}"
    return None


def record(routine, label, code, difference, reason):
    """Returns whether the two still have the same state."""
    if difference is None:
        tally[routine, "agree"] += 1
        codes_seen[routine].add(max(code, -3))
        return True
    print(f"{routine} {label}: {difference}. {reason or 'UNEXPLAINED'}")
    tally[routine, "explained" if reason else "unexplained"] += 1
    return False


def check_soundness(residual, fp, s, succeeded, polynomial):
    """FP is the spline's own, is no worse than the polynomial's, and meets S on success."""
    if not are_guarded():  # the published methods promise none of that
        return
    assert abs(residual - fp) <= 1e-2 * fp + 1e-9 * polynomial, (residual, fp)
    assert fp <= (1 + 1e-6) * polynomial, (fp, polynomial)
    assert not succeeded or abs(fp - s) <= 1.001e-3 * s or fp == polynomial < s, (fp, s)


def scattered_residual(spline, degrees, x, y, f, w):
    return np.sum((w * (dense.design(spline, x, y, degrees) @ spline[2] - f)) ** 2)


def scattered_data(rng, fewest):
    count = int(fewest * (1000 / fewest) ** rng.random())
    x, y = rng.random((2, count))
    if count < 30:  # two values at each place cannot be fitted, however many knots are added
        x[count // 2:], y[count // 2:] = x[:-(count // 2)], y[:-(count // 2)]
    noise = 10 ** rng.uniform(-3, -1)
    w = rng.uniform(0.3, 3, count) if rng.random() < 0.5 else np.ones(count)
    f = surface(rng)(x, y) + rng.normal(0, noise, count) / w
    if rng.random() < 0.1:  # outliers in a corner leave no place for a knot
        x[0], y[0], f[0], w[0] = 0, 0, 9, 1
        x[1], y[1], f[1], w[1] = 0, 0, -9, 1
    return [a.astype(np.float32).astype(float) for a in (x, y, f, w)], count * noise**2


def follow_surfit(data, degrees, caps, eps, targets_so_far):
    peer = fitpack.surfit(*data, 1.0, degrees, caps, eps)
    for step, s in enumerate(targets_so_far):
        peer["s"], peer["iopt"] = s, min(step, 1)
        peer()
    return peer


def instability(peer, rerun, data, noise, tolerance):
    """Why FITPACK's own answer is not defined to the tolerance, if it is not."""
    tx, ty, c = fitpack.spline_of(peer)
    kx, ky = peer["kx"], peer["ky"]
    unsmoothed = fitpack.surfit(*data, 0.0, (kx, ky), (len(tx), len(ty)), peer["eps"])
    fitpack.give_knots(unsmoothed, tx[kx + 1:-kx - 1], ty[ky + 1:-ky - 1])()
    if unsmoothed["ier"] < 0:
        return f"Least squares on FITPACK's knots has rank {-unsmoothed['ier']} of {len(c)}."
    if peer["fp"] > 2 * peer["wrk1"][0]:
        return "FITPACK's smoothing broke down: it fits worse than the polynomial."
    if peer["ier"] in (2, 3) and are_guarded():
        return GAVE_UP
    return moved_by_rounding(peer, rerun, data, noise, tolerance)


def moved_by_rounding(peer, rerun, data, noise, tolerance):
    rng = np.random.default_rng(0)
    for _ in range(8):
        order = slice(None) if data[2].ndim == 2 else rng.permutation(len(data[0]))  # 2: a grid
        other = rerun([a[order] * (1 + noise * rng.uniform(-1, 1, a.shape)) for a in data])
        change = disagreement((peer["ier"], other["ier"]), fitpack.spline_of(other),
                              fitpack.spline_of(peer), tolerance)
        if change:
            return f"Rounding-level changes to its input move FITPACK's own {change}."
    return None


def e02ddf_problem(seed):
    rng = np.random.default_rng([1, seed])
    data, natural = scattered_data(rng, 17)
    caps = tuple(int(cap) for cap in rng.integers(8, 22, 2))
    ours, series = jobs.e02ddf(*data, 1.0, *caps), targets(rng, natural)
    for step, s in enumerate(series):
        ours["s"], ours["start"], ours["ifail"] = s, "W" if step else "C", 1
        rerun = functools.partial(follow_surfit, degrees=(3, 3), caps=caps, eps=EPS,
                                  targets_so_far=series[:step + 1])
        peer = rerun(data)
        difference = disagreement((ours()["ifail"], E02DDF_CODES.get(peer["ier"], 0)),
                                  jobs.spline_of(ours), fitpack.spline_of(peer), 1e-6)
        reason = difference and instability(peer, rerun, data, 2.0**-52, 1e-6)
        if not record("e02ddf", f"{seed}.{step}", ours["ifail"], difference, reason):
            check_soundness(scattered_residual(jobs.spline_of(ours), (3, 3), *data), ours["fp"],
                            s, ours["ifail"] == 0, ours["wrk"][0])
            return


def pda_problem(seed):
    rng = np.random.default_rng([2, seed])
    data, natural = scattered_data(rng, 37)
    degrees = (1 + seed % 5, 1 + seed // 5 % 5)
    caps = tuple(int(2 * k + 2 + rng.integers(0, 12)) for k in degrees)
    eps, series = float(np.float32(1e-14)), targets(rng, natural)
    ours = fitpack.surfit(*data, 1.0, degrees, caps, eps, jobs.library.pda_surfit_, np.float32)
    for step, s in enumerate(series):
        ours["s"], ours["iopt"] = s, min(step, 1)
        rerun = functools.partial(follow_surfit, degrees=degrees, caps=caps, eps=eps,
                                  targets_so_far=series[:step + 1])
        peer = rerun(data)
        difference = disagreement((ours()["ier"], peer["ier"]), fitpack.spline_of(ours),
                                  fitpack.spline_of(peer), 1e-3)
        size = 1 + len(fitpack.spline_of(peer)[2])
        if not np.allclose(ours["wrk1"][:size], peer["wrk1"][:size], rtol=1e-2, atol=1e-7):
            difference = difference or "WRK1"
        reason = difference and instability(peer, rerun, data, 2.0**-24, 1e-3)
        if not record("pda_surfit", f"{seed}.{step}", ours["ier"], difference, reason):
            check_pda_soundness(ours, data)
            return


def check_pda_soundness(ours, data):
    """Rounding the coefficients to 4 bytes moves the residual too."""
    spline = fitpack.spline_of(ours)
    residual = scattered_residual(spline, (ours["kx"], ours["ky"]), *data)
    rounding = 2.0**-24 * np.abs(spline[2]).max() * np.linalg.norm(data[3])
    assert abs(residual**0.5 - ours["fp"] ** 0.5) <= 1e-2 * residual**0.5 + rounding
    check_soundness(ours["fp"], ours["fp"], ours["s"], ours["ier"] <= 0, ours["wrk1"][0])


def interpolation_problem(seed):
    """S = 0, on as many random points as the polynomial has terms, or on a small lattice."""
    rng = np.random.default_rng([5, seed])
    degrees = (1 + seed % 5, 1 + seed // 5 % 5)
    if seed // 25 % 2:
        lines = [np.arange(k + rng.integers(1, 3), dtype=float) for k in degrees]
        x, y = np.reshape(np.meshgrid(*lines), (2, -1))
    else:
        x, y = rng.random((2, (degrees[0] + 1) * (degrees[1] + 1)))
    data = [a.astype(np.float32).astype(float) for a in (x, y, rng.random(len(x)), np.ones(len(x)))]
    rerun = functools.partial(follow_surfit, degrees=degrees, caps=(20, 20), eps=2.0**-60,
                              targets_so_far=[0.0])
    peer = rerun(data)
    ours = fitpack.surfit(*data, 0.0, degrees, (20, 20), 2.0**-60, jobs.library.pda_surfit_,
                          np.float32)()
    difference = disagreement((ours["ier"], peer["ier"]), fitpack.spline_of(ours),
                              fitpack.spline_of(peer), 1e-3)
    reason = difference and instability(peer, rerun, data, 2.0**-24, 1e-3)
    if not record("S = 0", str(seed), ours["ier"], difference, reason):
        assert ours["ier"] < 0 or peer["ier"] > 0
        check_pda_soundness(ours, data)


def shortage_problem(seed):
    """Each length that LWRK2 is asked to have, on data along a band."""
    rng = np.random.default_rng([3, seed])
    x = rng.random(300)
    y = x + rng.uniform(-0.1, 0.1, 300)
    data = [a.astype(np.float32).astype(float) for a in (x, y, np.sin(9 * x) * y, np.ones(300))]
    degrees, s = (1 + seed % 3, 1 + seed // 3 % 3), 10 ** rng.uniform(-3, -1)
    calls = [fitpack.surfit(*data, s, degrees, (16, 14), 1e-6, *routine)
             for routine in ((jobs.library.pda_surfit_, np.float32), ())]
    wanted = 1
    for step in range(30):
        for call in calls:
            call["lwrk2"] = wanted
            call()
        codes = tuple(call["ier"] for call in calls)
        same = record("LWRK2", f"{seed}.{step}", 0, None if codes[0] == codes[1] else codes, None)
        wanted = codes[0]
        if not same or wanted <= 10:
            return


def longest_end_run(lines, knots):
    is_knot = np.isin(lines[1:-1], knots)
    return max(np.argmin(np.append(side, False)) for side in (is_knot, is_knot[::-1]))


def swing(spline, x, y, f):
    return dense.overshoot(dense.on_grid(spline, dense.between(x), dense.between(y)), f)


def grid_departure(x, y, f, theirs, ier):
    """Why Knotwork means to differ from this answer of FITPACK's, if it does."""
    if (run := max(longest_end_run(x, theirs[0]), longest_end_run(y, theirs[1]))) > 12:
        return f"FITPACK has {run} knots in a row at an end."
    typical = np.sqrt(np.mean((dense.on_grid(theirs, x, y) - f) ** 2))
    for lines, curves in ((x, lambda at: dense.on_grid(theirs, at, y)),
                          (y, lambda at: dense.on_grid(theirs, x, at).T)):
        if (ratio := dense.swing(lines, curves, np.full(len(lines), typical), np.ptp(f))) > 0.9:
            return f"FITPACK swings {ratio:.2g} times as far as is allowed."
    return GAVE_UP if ier in (2, 3) else None


def follow_regrid(data, caps, targets_so_far):
    peer = fitpack.regrid(*data, 1.0, *caps)
    for step, s in enumerate(targets_so_far):
        peer["s"], peer["iopt"] = s, min(step, 1)
        peer()
    return peer


def e02dcf_problem(seed):
    rng = np.random.default_rng([4, seed])
    x, y = (np.cumsum(rng.uniform(0.5, 1.5, rng.integers(4, 50))) for _ in range(2))
    noise = 10 ** rng.uniform(-3, -1)
    f = surface(rng)(x[:, None] / x[-1], y / y[-1]) + rng.normal(0, noise, (len(x), len(y)))
    caps = [len(a) + 4 if rng.random() < 0.6 else int(rng.integers(8, len(a) + 5)) for a in (x, y)]
    ours, peer = jobs.e02dcf(x, y, f, 1.0, *caps), fitpack.regrid(x, y, f, 1.0, *caps)
    series = targets(rng, f.size * noise**2)
    for step, s in enumerate(series):
        ours["s"] = peer["s"] = s
        ours["start"], peer["iopt"], ours["ifail"] = "W" if step else "C", min(step, 1), 1
        ours(), peer()
        theirs = fitpack.spline_of(peer)
        difference = disagreement((ours["ifail"], E02DCF_CODES.get(peer["ier"], 0)),
                                  jobs.spline_of(ours), theirs, 1e-6)
        rerun = functools.partial(follow_regrid, caps=caps, targets_so_far=series[:step + 1])
        reason = difference and (grid_departure(x, y, f, theirs, peer["ier"]) if are_guarded()
                                 else moved_by_rounding(peer, rerun, [x, y, f], 2.0**-52, 1e-6))
        if not record("e02dcf", f"{seed}.{step}", ours["ifail"], difference, reason):
            spline = jobs.spline_of(ours)
            check_soundness(np.sum((dense.on_grid(spline, x, y) - f) ** 2), ours["fp"], s,
                            ours["ifail"] == 0, ours["wrk"][0])
            assert not are_guarded() or ours["ifail"] in (0, 4) and swing(spline, x, y, f) <= 0.26
            return


def main(safeguards):
    print("With the safeguards", "on" if safeguards else "off")
    jobs.library.knotwork_set_safeguards(safeguards)
    tally.clear()
    codes_seen.clear()
    for problem, count in ((e02ddf_problem, 300), (pda_problem, 300), (e02dcf_problem, 300),
                           (interpolation_problem, 150), (shortage_problem, 9)):
        for seed in range(count):
            problem(seed)
    for (routine, verdict), count in sorted(tally.items()):
        print(f"{routine}: {count} calls {verdict}")
    print("Codes that agreed:", {routine: sorted(codes) for routine, codes in codes_seen.items()})
    assert not any(verdict == "unexplained" for _, verdict in tally)
    for routine, most in (("e02ddf", 0.01), ("pda_surfit", 0.01), ("S = 0", 0.05),
                          ("e02dcf", 0.1 if safeguards else 0.01)):
        assert tally[routine, "explained"] <= most * tally[routine, "agree"], routine
    assert codes_seen["S = 0"] >= {-1}
    assert codes_seen["e02ddf"] >= {0, 3, 4, 5} and codes_seen["e02dcf"] >= {0, 4}
    assert codes_seen["pda_surfit"] >= {-2, 0, 1, 4, 5}


if __name__ == "__main__":
    main(1)
    main(0)
