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
from ._library import quietly


class Trial(NamedTuple):
    residual: float
    coefficients: int
    knots: int  # interior ones
    values: Any  # at a fixed sample of the points


# Given s, and the most coefficients along each axis.
Fit = Callable[[float, int], Trial]

# A knot is placed by looking at the data, and so takes more freedom than its coefficients alone.
FREEDOM_PER_KNOT = 0.3


def sample(at: Any, most: int = 10_000) -> Any:
    return at[::1 + len(at) // most]


def _score(trial: Trial, points: int) -> float:
    spare = points - min(trial.coefficients + FREEDOM_PER_KNOT * trial.knots,
                         (points + trial.coefficients) / 2)
    return trial.residual / spare**2 if spare > 0 else math.inf


def choose_s(fit: Fit, points: int, most: int, size: float, smallest: float = 2.3e-16) -> float:
    """`most` limits the coefficients along an axis, and `size` is the sum of the squared data."""
    least_s = max(1e-26 * size, smallest, 1e-300)  # less is rounding, or asks to interpolate
    with quietly():
        ladder, limit = [fit(least_s, 4)], 4
        while limit < most and ladder[-1].residual > least_s * 1.001:
            limit = min(max(limit + 1, round(1.25 * limit)), most)
            ladder.append(fit(least_s, limit))
            if int(np.argmin([_score(trial, points) for trial in ladder])) < len(ladder) - 4:
                break
        best = int(np.argmin([_score(trial, points) for trial in ladder]))
        low, high = (max(ladder[k].residual, least_s)
                     for k in (min(best + 2, len(ladder) - 1), max(best - 2, 0)))
        nearby = np.unique([*np.geomspace(low, high, 24), max(ladder[best].residual, least_s)])
        trials = [fit(float(s), min(2 * limit, most)) for s in nearby[::-1]]
        return float(nearby[::-1][_nearest_to_consensus(trials, ladder, points)])


def _nearest_to_consensus(trials: list[Trial], others: list[Trial], points: int) -> int:
    """The least score is a noisy guide. The mean of all the fits, weighted by their scores as
    Akaike's weights do (S. Buckland and others, Biometrics 53, 1997), is a steadier one."""
    scores = np.array([max(_score(trial, points), 1e-300) for trial in trials + others])
    if not np.isfinite(scores.min()):
        return 0
    weights = (scores.min() / scores) ** (points / 10)  # Akaike's own power, m / 2, is too sharp
    samples = np.array([trial.values.ravel() for trial in trials + others])
    consensus = weights @ samples / weights.sum()
    return int(np.argmin(np.sum((samples[:len(trials)] - consensus)**2, axis=1)))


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
