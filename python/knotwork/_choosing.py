"""The choice of s, by generalised cross-validation (P. Craven and G. Wahba, Numer. Math. 31, 1979).

A fit to m points with d degrees of freedom and a sum of squares F would miss points that were left
out, one at a time, by a mean square near m F / (m - d)^2. That is the score.

The right s is within a fraction d / m of the sum of the squared noise, so no fixed ladder would
find it. A ladder of limits on the knots finds its neighbourhood, which is then searched.
"""

from __future__ import annotations

import math
from typing import Any, Callable, NamedTuple

import numpy as np

from ._arrays import reals
from ._library import quietly, warn


class Trial(NamedTuple):
    residual: float
    coefficients: int
    knots: int  # interior ones
    values: Any  # at a fixed sample of places
    swings: bool = False  # between the points, which the residual cannot show


# Given s, and the most coefficients along each axis.
Fit = Callable[[float, int], Trial]

# A knot is placed by looking at the data, and so takes more freedom than its coefficients alone.
FREEDOM_PER_KNOT = 0.3


def sample(at: Any, most: int = 10_000) -> Any:
    return at[::1 + len(at) // most]


def _score(trial: Trial, points: int) -> float:
    spare = points - min(trial.coefficients + FREEDOM_PER_KNOT * trial.knots,
                         (points + trial.coefficients) / 2)
    return trial.residual / spare**2 if spare > 0 and not trial.swings else math.inf


def _ladder(fit: Fit, least_s: float, points: int, most: int) -> list[Trial]:
    """Fits with ever more knots. The score is level until they can follow the data's waves, so the
    ladder first doubles all the way up, and then gains rungs beside the best."""
    rungs = {4: fit(least_s, 4)}

    def best() -> int:
        return min(rungs, key=lambda limit: (_score(rungs[limit], points), limit))

    limit = 4
    while limit < most and rungs[limit].residual > least_s * 1.001 and (
            4 * rungs[limit].coefficients < points or limit == best()):
        limit = min(2 * limit, most)
        rungs[limit] = fit(least_s, limit)
    for limit in {min(max(round(best() * 1.25**k), 4), most) for k in (-2, -1, 1, 2)} - set(rungs):
        rungs[limit] = fit(least_s, limit)
    return [rungs[limit] for limit in sorted(rungs)]


def choose_s(fit: Fit, points: int, size: float, most: int, most_to_try: int | None = None,
             smallest: float = 2.3e-16) -> float:
    """`size` is the sum of the squared data, and `most` limits the coefficients along an axis."""
    least_s = max(1e-26 * size, smallest, 1e-300)  # less is rounding, or asks to interpolate
    with quietly():
        ladder = _ladder(fit, least_s, points, min(most, most_to_try or most))
        best = int(np.argmin([_score(trial, points) for trial in ladder]))
        low, high = (max(ladder[k].residual, least_s)
                     for k in (min(best + 2, len(ladder) - 1), max(best - 2, 0)))
        nearby = np.unique([*np.geomspace(low, high, 24), max(ladder[best].residual, least_s)])
        trials = {float(s): fit(float(s), most) for s in nearby[::-1]}
        if 2 * sum(trial.swings for trial in trials.values()) > len(trials):
            smoother = np.geomspace(max(ladder[0].residual, high), high, 16)
            trials = {**{float(s): fit(float(s), most) for s in smoother}, **trials}
    if all(trial.swings for trial in trials.values()):
        warn("the spline swings far beyond the data between the points, for every s that was "
             "tried. two_stage_surface or interpolate_triangles may suit them better")
    return list(trials)[_nearest_to_consensus(list(trials.values()), ladder, points)]


def _nearest_to_consensus(trials: list[Trial], others: list[Trial], points: int) -> int:
    """The least score is a noisy guide. The mean of all the fits, weighted by their scores as
    Akaike's weights do (S. Buckland and others, Biometrics 53, 1997), is a steadier one."""
    scores = np.array([max(_score(trial, points), 1e-300) for trial in trials + others])
    if not np.isfinite(scores.min()):
        return 0
    samples = np.array([trial.values.ravel() for trial in trials + others])
    # Fits with many knots for their points may swing between them, each in its own way, unseen by
    # the score. The median at each place is proof against that.
    is_tame = np.isfinite(scores)
    strays = np.abs(samples - np.median(samples[is_tame], axis=0)).max(axis=1)
    scores[strays > 2 * np.median(strays[is_tame])] = np.inf
    weights = (scores.min() / scores) ** (points / 10)  # Akaike's own power, m / 2, is too sharp
    consensus = weights @ samples / weights.sum()
    distances = np.sum((samples[:len(trials)] - consensus)**2, axis=1)
    return min(range(len(trials)), key=lambda k: (trials[k].swings, distances[k]))


def magnitude(values: Any) -> float:
    """A power of 2 near the largest of small values, or else 1. The routines take an s below 2^-53
    as 0, so small data are scaled up by it first, which is exact."""
    largest = max(float(values.max()), -float(values.min()))
    return 2.0 ** math.frexp(largest)[1] if 1e-150 < largest < 1e-3 else 1.0


def target(s: Any, sigma: Any, points: int) -> float | None:
    """The s that the caller asks for, if any. With noise sigma, F should be near m sigma^2."""
    if s is not None and sigma is not None:
        raise ValueError("s and sigma say the same thing, so give only one")
    if s is None and sigma is None:
        return None
    name = "s" if sigma is None else "sigma"
    if np.ndim(sigma) > 0:
        raise ValueError("sigma must be one number. For one at each point, give w=1/sigma, sigma=1")
    value = float(reals(name, s if sigma is None else sigma, 0))
    if not 0 <= value < math.inf:
        raise ValueError(f"{name} = {value!r}, but it must be finite, and not negative")
    return value if sigma is None else points * value**2
