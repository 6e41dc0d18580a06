"""picture.py FILE: draws noisy data, the knots that e02ddf chooses, and its surface."""

import sys

import numpy as np
from matplotlib.figure import Figure

import jobs

COUNT = 3000
NOISE = 0.02


def main(path: str) -> None:
    rng = np.random.default_rng(1)
    x, y = rng.random((2, COUNT))
    x[:2] = y[:2] = 0, 1
    f = jobs.franke(x, y) + rng.normal(0, NOISE, COUNT)
    fit = jobs.e02ddf(x, y, f, np.full(COUNT, 1 / NOISE), 1.03 * COUNT, 40, 40)()
    if fit["ifail"] != 0:
        raise SystemExit(f"IFAIL = {fit['ifail']}")
    spline, lines = jobs.spline_of(fit), np.linspace(0, 1, 120)
    values = jobs.e02dff(spline, lines, lines)()["ff"].reshape(len(lines), -1)

    figure = Figure(figsize=(11, 3.7), layout="constrained")
    colours = {"cmap": "viridis", "vmin": 0, "vmax": 1.25}
    data, knots = (figure.add_subplot(1, 3, k, aspect=1, xlim=(0, 1), ylim=(0, 1)) for k in (1, 2))
    data.scatter(x, y, c=f, s=7, linewidths=0, **colours)
    data.set_title(f"{COUNT} noisy points")
    knots.contourf(lines, lines, values.T, 24, **colours)
    knots.vlines(spline[0][4:-4], 0, 1, "white", linewidth=0.8)
    knots.hlines(spline[1][4:-4], 0, 1, "white", linewidth=0.8)
    knots.set_title(f"The {fit['nx'] - 8} + {fit['ny'] - 8} knots that e02ddf chose")
    surface = figure.add_subplot(1, 3, 3, projection="3d", elev=28, azim=25)
    surface.plot_surface(*np.meshgrid(lines, lines), values.T, rcount=120, ccount=120,
                         linewidth=0, antialiased=False, **colours)
    surface.set(title="The fitted surface", xticks=[0, 1], yticks=[0, 1], zticks=[0, 1])
    figure.savefig(path, dpi=90, bbox_inches="tight")


if __name__ == "__main__":
    main(sys.argv[1])
