"""Numbers as people write them."""

from __future__ import annotations

import math
import re
from typing import Sequence

import numpy as np

from .._arrays import Reals
from . import Refusal

MISSING = {"", "-", "--", "?", ".", "na", "n/a", "n.a.", "#n/a", "nan", "-nan", "null", "none"}

_PLAIN = str.maketrans({"\u2212": "-", "\u2013": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " ",
                        "\u2019": " ", "'": " ", "\u200b": None, "\ufeff": None})
# With each decimal mark. The other mark, or a space, may group thousands. Fortran writes D for E.
_NUMBER = {
    mark: re.compile(rf"[-+]?(?=[{mark}]?\d)(\d*|[1-9]\d?\d?([{other} ]\d\d\d)+)([{mark}]\d*)?"
                     r"([eEdD][-+]?\d+)?")
    for mark, other in ((".", ","), (",", "."))}


def _value(cell: str, mark: str) -> float | None:
    text = cell.translate(_PLAIN).strip()
    if len(text) > 400 or not _NUMBER[mark].fullmatch(text):
        return None
    digits = text.replace(" ", "").replace("," if mark == "." else ".", "")
    return float(digits.replace(",", ".").lower().replace("d", "e"))


def is_number(cell: str) -> bool:
    return _value(cell, ".") is not None or _value(cell, ",") is not None


def is_quantity(cell: str) -> bool:
    """A number, perhaps with a unit. A column of them must not be passed over as text."""
    return is_number(re.sub(r"^\s*[$€£]|(?<=\d)\s*(?:[%°$€£]|[^\W\d_])\D{0,8}$", "", cell))


def is_text(cell: str) -> bool:
    return cell.strip().lower() not in MISSING and not is_quantity(cell)


def decimal_mark(columns: Sequence[Sequence[str]], lines: Sequence[int], separator: str) -> str:
    """The first cell that can be read in only one way settles it for the file."""
    doubt = None
    for row, line in zip(zip(*columns), lines):
        for cell in row:
            if "," in cell or "." in cell:
                with_point, with_comma = _value(cell, "."), _value(cell, ",")
                if (with_point is None) != (with_comma is None):
                    return "," if with_point is None else "."
                # Thousands are grouped by points only where semicolons part the columns.
                if with_point != with_comma and ("," in cell or separator == ";"):
                    doubt = doubt or (f"line {line}: {cell.strip()!r} could be {with_point:g} or "
                                      f"{with_comma:g}. Give --decimal point or --decimal comma")
    if doubt:
        raise Refusal(doubt)
    return "."


def column_values(name: str, cells: Sequence[str], lines: Sequence[int], mark: str) -> Reals:
    """A missing value becomes NaN."""
    other, whole = "," if mark == "." else ".", "\n".join(cells)
    try:  # most columns are plain
        if other in whole or "_" in whole or whole.count("\n") != len(cells) - 1:
            raise ValueError
        values = np.array([float(cell or "nan") for cell in whole.replace(",", ".").split("\n")])
    except ValueError:
        values = np.full(len(cells), math.nan)
        for i, cell in enumerate(cells):
            value = _value(cell, mark)
            if value is not None:
                values[i] = value
            elif cell.strip().lower() not in MISSING:
                cause = (f"does not fit the file's decimal mark, {mark!r}" if is_number(cell) else
                         "is not a number. Mend it, or leave the cell empty to skip the row")
                raise Refusal(f"line {lines[i]}: {cell[:40]!r} in {name!r} {cause}") from None
    for i in np.flatnonzero(np.abs(values) > 1e100)[:1]:
        raise Refusal(f"line {lines[i]}: {cells[i][:40]!r} in column {name!r} is beyond 1e100")
    return values
