"""The command's two outputs. Each appears whole, or not at all."""

from __future__ import annotations

import contextlib
import csv
import os
import warnings
from typing import Any, Iterator

import numpy as np

from .. import _plotting
from .._arrays import Reals
from . import Refusal
from .table import Table

PICTURE_FORMATS = ("png", "pdf", "svg")


@contextlib.contextmanager
def drafts(source: str, *paths: str | None) -> Iterator[list[str | None]]:
    """Gives a draft beside each path, and puts them all in place if nothing has failed."""
    finals = [path and os.path.realpath(path) for path in paths]
    made: list[str | None] = []
    try:
        for path, final in zip(paths, finals):
            if final and os.path.exists(final) and os.path.samefile(final, source):
                raise Refusal(f"{path} is the input, which is never overwritten")
            if final and (finals.count(final) > 1 or
                          os.path.exists(final) and not os.path.isfile(final)):
                raise Refusal(f"{path} must be an ordinary file, and one for each output")
            draft = final and f"{final}.{os.getpid()}.part"
            try:
                if draft:
                    open(draft, "x").close()
            except OSError as error:
                raise Refusal(f"{path} cannot be written: {error.strerror}") from None
            made.append(draft)
        yield made
        for draft, final in zip(made, finals):
            if draft and final:
                os.replace(draft, final)
    finally:
        for draft in filter(None, made):
            with contextlib.suppress(FileNotFoundError):
                os.remove(draft)


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else "?" for letter in text)


def write_grid(path: str, names: list[str], lines: list[Reals], values: Reals) -> None:
    """A spreadsheet would run a name that starts as a formula does, so that gets an apostrophe."""
    nodes = [nodes.ravel().tolist() for nodes in (*np.meshgrid(*lines, indexing="ij"), values)]
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow("'" * name.startswith(tuple("=+-@")) + printable(name) for name in names)
        writer.writerows(zip(*nodes))


def new_figure() -> Any:
    try:
        from matplotlib.figure import Figure
    except ImportError:
        raise Refusal("--plot needs Matplotlib, which is not installed") from None
    return Figure(figsize=(11, 4.6), dpi=110, constrained_layout={"h_pad": 0.15})


def draw(figure: Any, table: Table, lines: list[Reals], values: Reals, function: Any,
         method: str) -> None:
    names = [printable(name)[:60] for name in table.names]
    labels = [_plotting.literal(name) for name in names]
    *axes, given = (column[_plotting.some(len(column))] for column in table.columns)
    residuals, area = given - function(*axes, outside="edge"), _plotting.dot_area(len(given))
    dots = {"linewidths": 0, "rasterized": True}
    left, right = figure.subplots(1, 2, sharex=True, sharey=len(axes) == 2)
    if len(axes) == 1:
        left.scatter(axes[0], given, area, "0.45", label="points", **dots)
        left.plot(lines[0], values, "C3", label="fit")
        left.legend(loc="upper right")
        right.scatter(axes[0], residuals, area, "0.45", **dots)
        right.axhline(0, color="C3")
        right.set(xlabel=labels[0], ylabel=f"{labels[1]} less the fit")
    else:
        _plotting.show_grid(left, lines[0], lines[1], values, names[2])
        left.scatter(*axes, area / 3, "black", alpha=0.5, **dots)
        # A few wild residuals would leave the rest without colour.
        limit = max(np.quantile(np.abs(residuals), 0.99), 1e-9 * np.ptp(given)) or 1.0
        shown = right.scatter(*axes, 2 * area, residuals, cmap="coolwarm", vmin=-limit, vmax=limit,
                              **dots)
        figure.colorbar(shown, ax=right, label=f"{labels[2]} less the fit", extend="both")
        right.set(xlabel=labels[0], aspect=left.get_aspect())
    left.set(xlabel=labels[0], ylabel=labels[1], title=f"Fit by {method}")
    right.set_title("Residuals")
    for ax in (left, right):
        ax.ticklabel_format(useOffset=False, scilimits=(-4, 8))
        ax.locator_params(nbins=5)


def save(figure: Any, path: str, picture_format: str) -> None:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of letters that the font lacks
        figure.savefig(path, format=picture_format)
