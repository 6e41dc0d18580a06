"""Finds the header, the columns and the data among the rows of a file."""

from __future__ import annotations

import collections
import re
from typing import NamedTuple

import numpy as np

from .._arrays import Reals
from . import Refusal
from .numbers import column_values, decimal_mark, is_number, is_quantity, is_text
from .rows import COMMENT, cells_of, lines_of, numbered_rows, separator_of

Row = tuple[int, list[str]]  # its line, and its cells

_COUNTERS = {"", "id", "index", "no", "no.", "row", "point", "unnamed: 0"}
_SUMMARY = re.compile(r"\s*((grand |sub)?totals?|sum|mean|average):?\s*", re.IGNORECASE)


class Table(NamedTuple):
    names: list[str]  # of the two or three columns
    columns: list[Reals]
    weights: Reals | None
    skipped: dict[str, list[int]]  # lines, by the reason


def _width(cells: list[str]) -> int:
    return max((k + 1 for k, cell in enumerate(cells) if cell.strip()), default=0)


def _numeric_columns(rows: list[Row]) -> tuple[list[int], int]:
    """Those that are mostly numbers, and the usual number of cells in a row."""
    sample = [cells for _, cells in rows[:100] + rows[100::1 + len(rows) // 400]
              if sum(map(is_number, cells)) >= 2]
    if not sample:
        raise Refusal("no line has two numbers")
    numbers = collections.Counter(k for cells in sample for k, cell in enumerate(cells)
                                  if is_quantity(cell))
    texts = collections.Counter(k for cells in sample for k, cell in enumerate(cells)
                                if is_text(cell))
    width = collections.Counter(map(len, sample)).most_common(1)[0][0]
    return sorted(k for k in numbers if numbers[k] > texts[k] and k < width), width


def _header(above: list[Row], numeric: list[int], width: int, separator: str) -> list[str]:
    """A title may stand above it, and a row of units below."""
    full = [(line, cells) for line, cells in above
            if sum(bool(cell.strip()) for cell in cells) >= max(2, len(numeric) - 1)]
    fitting = [cells for _, cells in full if numeric[-1] < len(cells) and _width(cells) <= width]
    if fitting:
        is_units = len(fitting) > 1 and separator != " " and _width(fitting[-2]) > numeric[-1]
        return [" ".join(cell.split()) for cell in fitting[-2 if is_units else -1]]
    for line, cells in above[-1:]:
        if separator == "," and 2 <= _width(cells) < len(numeric) - 1:
            raise Refusal(f"line {line} names {_width(cells)} columns, but the rows have {width}. "
                          "If commas also mark decimals, save the file with semicolons")
    return []


def _chosen(wanted: list[str], names: list[str], numeric: list[int]) -> list[int]:
    places = []
    for name in wanted:
        found = ([k for k, known in enumerate(names) if known == name] or
                 [k for k, known in enumerate(names) if known.lower() == name.lower()] or
                 [k for k in range(len(names)) if str(k + 1) == name])
        if len(found) != 1:
            raise Refusal(f"{len(found) or 'no'} columns are called {name!r}. Those with numbers "
                          f"are {_listed(numeric, names)}")
        places += found
    return places


def _listed(columns: list[int], names: list[str]) -> str:
    return ", ".join(f"{k + 1} {names[k]!r}" if names[k] else str(k + 1) for k in columns[:20])


def _default_columns(numeric: list[int], names: list[str]) -> list[int]:
    lowered = [name.lower() for name in names]
    if any(names) and len(numeric) > 2 and lowered[numeric[0]] in _COUNTERS:
        numeric = numeric[1:]
    by_name = [lowered.index(axis) for axis in "xyz" if lowered.count(axis) == 1]
    if len(by_name) == 3 or sorted(by_name) == numeric:
        return by_name
    if len(numeric) not in (2, 3):
        raise Refusal(f"it has {len(numeric)} columns of numbers: {_listed(numeric, names)}. "
                      "Choose two or three with --columns")
    return numeric


def read_table(path: str, wanted: list[str] | None = None, weights: str | None = None,
               separator: str | None = None, mark: str | None = None) -> Table:
    lines = lines_of(path)
    separator = separator or separator_of(lines)
    skipped: dict[str, list[int]] = collections.defaultdict(list)
    rows, comments = [], []
    for line, cells in numbered_rows(lines, separator):
        if start := COMMENT.match(lines[line - 1]):
            comments.append((line, cells_of(lines[line - 1][start.end():], separator)))
            skipped["commented"].append(line)
        elif any(map(str.strip, cells)):
            rows.append((line, cells))
        else:
            skipped["blank"].append(line)

    numeric, width = _numeric_columns(rows)
    counts = (sum(is_number(cells[k]) for k in numeric if k < len(cells)) for _, cells in rows)
    first = next((i for i, count in enumerate(counts) if 2 * count > len(numeric)), None)
    if first is None or len(numeric) < 2:
        raise Refusal("it has fewer than two columns of numbers")
    above = [row for row in comments if row[0] < rows[first][0] and len(row[1]) == width
             and not any(map(is_number, row[1]))]
    names = _header(rows[:first] or above[-1:], numeric, width, separator)
    names += [""] * (width - len(names))
    for_weights = _chosen([weights] if weights else [], names, numeric)
    places = (_chosen(wanted, names, numeric) if wanted else
              _default_columns([k for k in numeric if k not in for_weights], names)) + for_weights
    labels = [names[k] or axis for k, axis in zip(places[:len(places) - len(for_weights)], "xyz")]

    data, labelled = [], [k for k in range(width) if k not in numeric or k == 0]
    for line, cells in rows[first:]:
        is_ragged = len(cells) != width
        used = cells if is_ragged else [cells[k] for k in places]
        if not (used[0][-1:].isdigit() and used[0][:1].isdigit() or any(map(is_number, used))):
            skipped["without numbers"].append(line)
        elif any(_SUMMARY.fullmatch(cells[k]) for k in labelled if k < len(cells)):
            skipped["of totals"].append(line)
        elif is_ragged and (_width(cells) > len(names) or separator == " "):
            raise Refusal(f"line {line} has {len(cells)} cells, but most rows have {width}")
        else:
            data.append((line, cells + [""] * (len(names) - len(cells)) if is_ragged else cells))
    return _with_numbers(data, places, labels, mark, separator, skipped)


def _with_numbers(data: list[Row], places: list[int], labels: list[str], mark: str | None,
                  separator: str, skipped: dict[str, list[int]]) -> Table:
    lines = [line for line, _ in data]
    texts = [[cells[k] for _, cells in data] for k in places]
    mark = mark or decimal_mark(texts, lines, separator)
    columns = [column_values(name, cells, lines, mark)
               for name, cells in zip([*labels, "weights"], texts)]
    is_whole = ~np.isnan(columns).any(axis=0)
    skipped["with a value missing"] = [lines[i] for i in np.flatnonzero(~is_whole)]
    weights = columns.pop() if len(columns) > len(labels) else None
    if weights is not None:
        for i in np.flatnonzero(weights < 0)[:1]:
            raise Refusal(f"line {lines[i]}: the weight is {weights[i]:g}, which is negative")
        skipped["of no weight"] = [lines[i] for i in np.flatnonzero(is_whole & (weights == 0))]
        is_whole &= weights != 0
        weights = weights[is_whole]
    return Table(labels, [column[is_whole] for column in columns], weights,
                 {reason: found for reason, found in skipped.items() if found})
