"""The special functions. tests/companions/integrals.py counts the integrators' evaluations."""

import numpy as np

from fortran import reals
from harness import agree, native, race, report
from routines import ROUTINES


def special() -> None:
    count = 100_000
    for k, name in enumerate(r.name for r in ROUTINES if r.family == "special"):
        low, high = (-5, 5) if name.startswith("s15") else (0.01, 20)
        x = np.random.default_rng(1).uniform(low, high, count)
        ours, theirs = reals(count), reals(count)
        times = race(native("special_values", k, 0, count, x, ours),
                     native("special_values", k, 1, count, x, theirs))
        size = np.maximum(1, abs(theirs))
        report(f"`{name}`, 100,000 calls from {low} to {high}", "GSL", times, 1,
               agree(ours / size, theirs / size, 1e-12))
