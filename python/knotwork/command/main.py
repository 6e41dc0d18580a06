"""The command line, and the order of the work."""

from __future__ import annotations

import argparse
import csv
import gc
import math
import os
import sys
import textwrap
import time
import warnings
from typing import Any

import numpy as np

from .._arrays import Reals
from .._layout import Layout, near_on_line, swings
from .._library import FitWarning, quietly, version
from ..scattered import RECIPES
from . import Refusal, methods, writing
from .table import Table, read_table
from .trial import folds, held_out_errors

MOST_NODES = 4_000_000
SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|", "space": " "}
MARKS = {"point": ".", "comma": ","}


def _counts(text: str) -> list[int]:
    parts = text.lower().replace(",", "x").split("x")
    if len(parts) > 2 or not all(part.isdecimal() and int(part) >= 2 for part in parts):
        raise argparse.ArgumentTypeError(f"{text!r} must be like 200 or 200x100, each at least 2")
    return [int(part) for part in parts]


def _length(text: str) -> float:
    if not float(text) > 0:
        raise argparse.ArgumentTypeError(f"{text!r} must be positive")
    return float(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="knotwork", description="Fits curves and surfaces.")
    parser.add_argument("--version", action="version", version=version())
    summary = "Fit a curve to two columns of a file, or a surface to three."
    add = parser.add_subparsers(dest="command", required=True).add_parser(
        "fit", help=summary, description=summary).add_argument
    add("file", help="a CSV, or a like table of text")
    add("--out", metavar="CSV", help="write the fit on a grid")
    add("--plot", metavar="PICTURE", help="draw it, as .png, .pdf or .svg")
    add("--columns", metavar="X,Y[,Z]", help="by name, or by number from 1")
    add("--weights", metavar="COLUMN", help="1 over the standard deviation of each value")
    add("--method", metavar="NAME",
        help="use this one: spline, monotone or interpolant for a curve; "
        f"spline, triangles, shepard or two-stage-{{{','.join(RECIPES)}}} for a surface")
    add("--grid", metavar="NX[xNY]", type=_counts, help="nodes along each axis")
    add("--reach", metavar="DISTANCE", type=_length,
        help="nodes further than this from any point are nan, in the units of x")
    add("--separator", choices=SEPARATORS, help="if it cannot be told from the file")
    add("--decimal", choices=MARKS, help="likewise")
    return parser


class _Progress:
    """Says nothing of work that is over in two seconds."""

    def __init__(self) -> None:
        self._start = time.monotonic()

    def __call__(self, step: str, is_long: bool = False) -> None:
        elapsed = time.monotonic() - self._start
        if is_long or elapsed > 2:
            print(f"[{elapsed:3.0f} s] {step}", file=sys.stderr, flush=True)


def _read(options: argparse.Namespace) -> Table:
    wanted = options.columns and [name.strip() for name in next(csv.reader([options.columns]))]
    if wanted and len(wanted) not in (2, 3):
        raise Refusal("--columns must give two columns for a curve, or three for a surface")
    gc.disable()  # it would walk the millions of rows again and again
    try:
        table = read_table(options.file, wanted, options.weights,
                           SEPARATORS.get(options.separator), MARKS.get(options.decimal))
    except Refusal as refusal:
        raise Refusal(f"{options.file}: {refusal}") from None
    finally:
        gc.enable()
    x, y = (writing.printable(name) for name in (" and ".join(table.names[:-1]), table.names[-1]))
    print(f"Read {len(table.columns[0]):,} points: {y} against {x}.")
    for reason, lines in table.skipped.items():
        rows = "row" if len(lines) == 1 else "rows"
        rows = f"{reason} {rows}" if " " not in reason else f"{rows} {reason}"
        print(f"Skipped {len(lines):,} {rows}, first at line {lines[0]}.")
    if len(table.columns[0]) < 3:
        raise Refusal("a fit needs at least 3 points")
    for name, column in zip(table.names, table.columns[:-1]):
        if np.ptp(column) < 1e-100:
            raise Refusal(f"column {name!r} is {column[0]:g} throughout")
    return table


def _grid_lines(table: Table, layout: Layout | None, counts: list[int] | None) -> list[Reals]:
    axes = table.columns[:-1]
    if counts is None:
        counts = [500] if layout is None else [1 + round(200 * float(np.ptp(at)) / unit)
                                               for at, unit in zip(axes, layout.units)]
    counts = counts * len(axes) if len(counts) == 1 else counts
    if len(counts) != len(axes) or math.prod(counts) > MOST_NODES:
        raise Refusal(f"--grid must give a count for each axis, and at most {MOST_NODES:,} nodes")
    return [np.linspace(at.min(), at.max(), count) for at, count in zip(axes, counts)]


def _ranked(table: Table, known: dict[str, methods.Method], runs: Any, asked: str | None,
            progress: _Progress) -> list[str]:
    """Prints the errors of the methods, and returns them with the best first."""
    if asked and asked not in known:
        raise Refusal(f"--method {asked!r} must be one of {', '.join(known)}")
    points = len(table.columns[0])
    names = [asked] if asked else methods.suited(list(known), points, runs is not None)
    masks, errors, rows = folds(table.columns[:-1], runs), {}, []
    for k, name in enumerate(names):
        progress(f"trying {name}, {k + 1} of {len(names)}")
        try:
            errors[name] = held_out_errors(known[name], table, masks)
            rows.append(f"{name:18}{errors[name].rms:12.4g}{errors[name].largest:12.4g}")
        except ValueError as error:
            rows.append(f"{name:18}  cannot be tried: {error}")
    print(f"\nErrors at {sum(map(np.count_nonzero, masks)):,} points that were held out" +
          (":" if runs is None else ", in whole runs, since they lie on tracks:"))
    print(f"{'method':18}{'rms':>12}{'largest':>12}", *rows, "", sep="\n")
    return sorted(errors, key=errors.__getitem__) or names[:1]


def _first_sound(ranked: list[str], known: dict[str, methods.Method], table: Table,
                 nodes: list[Reals], progress: _Progress) -> tuple[str, methods.Fitted, Reals]:
    """Held-out points say nothing of places that have none, so the values there are checked too."""
    for name in ranked:
        progress(f"fitting every point by {name}")
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", FitWarning)
            fitted = known[name](table.columns, table.weights)
        with quietly():
            values = fitted.function(*nodes, outside="edge")
        if not swings(values, table.columns[-1]):
            break
        verdict = "Warning" if name == ranked[-1] else "Passed over"
        print(f"{verdict}: {name} swings from {values.min():.4g} to {values.max():.4g}, far beyond "
              "the data.")
    takes_weights = table.weights is None or name == "spline"
    print(f"Chose {name}." if takes_weights else f"Chose {name}, whose fit ignores the weights.")
    for warning in caught:
        print(f"Note: {warning.message}")
    return name, fitted, values


def _fit(options: argparse.Namespace) -> None:
    progress = _Progress()
    picture_format = os.path.splitext(options.plot or ".")[1][1:].lower()
    if options.plot and picture_format not in writing.PICTURE_FORMATS:
        raise Refusal(f"--plot {options.plot} must end in .png, .pdf or .svg")
    figure = writing.new_figure() if options.plot else None
    with writing.drafts(options.file, options.out, options.plot) as (grid_draft, picture_draft):
        progress("reading", os.path.getsize(options.file) > 10**7)
        table = _read(options)
        layout = Layout(*table.columns[:2]) if len(table.columns) == 3 else None
        if layout and layout.area < 1e-3:
            raise Refusal("the points lie on a line. For a curve, choose two with --columns")
        lines = _grid_lines(table, layout, options.grid)
        known = methods.for_surfaces(layout) if layout else methods.for_curves()
        ranked = _ranked(table, known, layout and layout.runs(), options.method, progress)
        is_near = (layout.near(lines[0], lines[1], options.reach) if layout else
                   near_on_line(table.columns[0], lines[0], options.reach))
        nodes = [at[is_near] for at in np.meshgrid(*lines, indexing="ij")]
        values = np.full(is_near.shape, np.nan)
        chosen, fitted, values[is_near] = _first_sound(ranked, known, table, nodes, progress)
        print(textwrap.fill(f"To repeat it with NAG's routines, call {fitted.calls}.", 100))
        with quietly():
            progress("writing")
            if grid_draft:
                writing.write_grid(grid_draft, table.names, lines, values)
            if picture_draft:
                writing.draw(figure, table, lines, values, fitted.function, chosen)
                writing.save(figure, picture_draft, picture_format)
    if options.out:
        print(f"Wrote {options.out}: {' x '.join(str(len(at)) for at in lines)} nodes, of which "
              f"{np.count_nonzero(~is_near):,} are far from the data, and nan.")
    if options.plot:
        print(f"Wrote {options.plot}.")


def main(arguments: list[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    if hasattr(sys.stdout, "reconfigure"):  # a name from the file may not suit the terminal
        sys.stdout.reconfigure(errors="replace")
    try:
        with np.errstate(all="ignore"):
            _fit(options)
        return 0
    except OSError as error:
        message = f"{error.filename or 'output'}: {error.strerror}"
    except (Refusal, ValueError) as error:
        message = str(error)
    except MemoryError:
        message = "there is not enough memory"
    except KeyboardInterrupt:
        return 130
    print(f"knotwork: {writing.printable(message)}.", file=sys.stderr)
    return 1
