"""From the bytes of a file to its rows of cells."""

from __future__ import annotations

import codecs
import csv
import os
import re
from typing import Iterator

from . import Refusal
from .numbers import is_number

MOST_BYTES = 250_000_000
MOST_LINES = 3_000_000
COMMENT = re.compile(r'\s*"?(#(?!N/A)|%|!|//)')

_MARKED = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"),
           (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))


def _decoded(content: bytes) -> str:
    for mark, encoding in _MARKED:
        if content.startswith(mark):
            return content.decode(encoding, "replace")
    start = content[:2000]
    for zeros, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros):
            return content.decode(encoding, "replace")
    if 0 in start or start.startswith((b"PK\3\4", b"\x1f\x8b")):
        raise Refusal("it is not a text file. Unpack it, or save the sheet as CSV")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")


def lines_of(path: str) -> list[str]:
    with open(path, "rb") as file:
        is_too_long = os.fstat(file.fileno()).st_size > MOST_BYTES
        content = b"" if is_too_long else file.read(MOST_BYTES + 1)  # a pipe has no size
    if is_too_long or len(content) > MOST_BYTES:
        raise Refusal(f"it is longer than the limit of {MOST_BYTES // 10**6} MB")
    text = re.sub(r"\r\r?\n?", "\n", _decoded(content)).replace("\0", "\ufffd").rstrip("\x1a\n")
    if text.count("\n") >= MOST_LINES:
        raise Refusal(f"it has more lines than the limit of {MOST_LINES:,}")
    return text.lstrip("\ufeff").split("\n")


def cells_of(line: str, separator: str) -> list[str]:
    if separator != " " and '"' not in line:
        return line.split(separator)
    if separator == " ":
        return [cell.strip('"') for cell in re.findall(r'"[^"]*"|[^ \t]+', line)]
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    except csv.Error:
        return [line]


def separator_of(lines: list[str]) -> str:
    """The one that gives rows of numbers. A space stands for any run of spaces and tabs."""
    sample = [line[:5000] for line in lines[:100] + lines[100::1 + len(lines) // 200]
              if not COMMENT.match(line)]
    rows, share = {}, {}
    for separator in "\t;|, ":
        marks = [[is_number(cell) for cell in cells_of(line, separator)] for line in sample]
        numeric = [row for row in marks if sum(row) >= 2]
        rows[separator] = len(numeric)
        share[separator] = sum(map(sum, numeric)) / max(sum(map(len, numeric)), 1)
    if not any(rows.values()):
        raise Refusal("no line has two numbers parted by commas, semicolons, tabs, bars or spaces")
    likely = [separator for separator in rows if 2 * rows[separator] >= max(rows.values())]
    # Only commas and spaces also turn up within numbers.
    return likely[0] if likely[0] in "\t;|" else max(likely, key=share.__getitem__)


def numbered_rows(lines: list[str], separator: str) -> Iterator[tuple[int, list[str]]]:
    """A quoted cell may run over a few lines, unless those look like rows themselves."""
    opens_quote = re.compile(rf'(^|{re.escape(separator)}) *"([^"]|"")*$')
    numbered = enumerate(lines, 1)
    for number, line in numbered:
        if '"' in line and line.count('"') % 2 and not COMMENT.match(line):
            while line.count('"') % 2 and opens_quote.search(line):
                more = next(numbered, (0, None))[1]
                if more is None or line.count("\n") > 10 or (
                        '"' not in more and sum(map(is_number, cells_of(more, separator))) >= 2):
                    raise Refusal(f"line {number}: a quotation mark is never closed")
                line += "\n" + more
        yield number, cells_of(line, separator)
