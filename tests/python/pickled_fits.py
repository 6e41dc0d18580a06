"""Opens the stored sample of each kind of fit. It needs only NumPy, so it can also try a wheel."""

import base64
import pickle
import sys
from pathlib import Path

import knotwork


def check_samples(path):
    """A line has a point, the value that the fit gave there, and the pickle."""
    fits = []
    for line in Path(path).read_text().splitlines()[1:]:
        *point, value, content = line.split()
        fits.append(pickle.loads(base64.b64decode(content)))
        assert abs(fits[-1](*map(float, point)) - float(value)) < 1e-13, type(fits[-1])
    kinds = {kind for kind in vars(knotwork).values() if getattr(kind, "_fields", None)}
    assert {type(fit) for fit in fits} == kinds - {knotwork.Solution}
    return fits


if __name__ == "__main__":
    print(len(check_samples(sys.argv[1])), "stored fits open")
