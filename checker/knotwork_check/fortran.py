"""Reads Fortran, in fixed or free form."""

import re
from typing import Iterator, List, NamedTuple, Set, Tuple

from . import names
from .findings import Findings, Mention

FIXED_SUFFIXES = {".f", ".for", ".ftn", ".f77", ".fpp", ".inc"}
FREE_SUFFIXES = {".f90", ".f95", ".f03", ".f08", ".f18"}

Piece = Tuple[int, str, bool]  # a line's number, its text, and whether it continues the last

_TYPE = r"(?:real|integer|double(?:precision|complex)|complex|logical|character|type\()"
_DEFINITION = re.compile(r"(?:recursive|pure|elemental|impure)*"
                         rf"(?:subroutine|entry|(?:{_TYPE}[\w*()=]*?)?function)([a-z]\w*)(?:\(|$)")
_DECLARATION = re.compile(rf"(?:{_TYPE}(?:\*\d+)?|dimension|common)")
_DOUBLES = re.compile(r"doubleprecision|real\*8|real\((?!4\))|^include")


class Statement(NamedTuple):
    """In lower case, without label, blanks, comments or the contents of strings."""
    text: str
    lines: List[int]  # of each character


def _is_fixed_comment(line: str) -> bool:
    return line[:1] in "cC*dD#" or not line.strip() or re.match(r"(?! {5}!)\s*!", line) is not None


def _is_free(lines: List[str], suffix: str) -> bool:
    """Files are not always named for their form, so the text has the last word."""
    code = [line.expandtabs(6)[:72] for line in lines if not _is_fixed_comment(line)]
    if any(re.match(r"[ \d]{0,4}[a-zA-Z]|[^!'\"]{6,}&\s*$", line) for line in code):
        return True
    return suffix in FREE_SUFFIXES and not any(
        re.match(r"\*|[cC]( [^=]*)?$| {5}[$*+.&1-9]\s", line) for line in lines)


def _fixed_pieces(lines: List[str]) -> Iterator[Piece]:
    code = []
    for number, line in enumerate(lines, 1):
        if not _is_fixed_comment(line):
            tabbed = re.match(r"[ \d]{0,5}\t([1-9]?)", line)
            code.append(
                (number, "     " + (tabbed[1] or " ") + line[tabbed.end():] if tabbed else line))
    # Columns 73 to 80 hold sequence numbers, unless the file plainly has longer statements.
    is_wide = any(re.match(r"[^!]{72}[^!]*[(),=']", line) for _, line in code)
    for number, line in code:
        if line[:72].strip():
            yield number, line[6:None if is_wide else 72], line[5:6] not in " 0"


def _free_pieces(lines: List[str]) -> Iterator[Piece]:
    continues = False
    for number, line in enumerate(lines, 1):
        if line.strip()[:1] not in "!#":
            text = re.sub(r"^\s*&", "", line) if continues else re.sub(r"^\s*\d+", "", line)
            ampersand = re.match(r"""(?:[^'"!]|'[^']*'|"[^"]*")*?(?:['"][^'"]*)?(&)\s*(!.*)?$""",
                                 text)
            yield number, text[:ampersand.start(1)] if ampersand else text, continues
            continues = ampersand is not None


def _statements(pieces: Iterator[Piece]) -> Iterator[Statement]:
    letters: List[str] = []
    lines: List[int] = []
    quote, hollerith = "", 0
    for number, text, continues in pieces:
        if not continues:
            yield Statement("".join(letters), lines)
            letters, lines, quote, hollerith = [], [], "", 0
        for letter in text.lower():
            count = letter == "h" and re.search(r"[(,/=](\d+)$", "".join(letters[-5:]))
            if hollerith:
                hollerith -= 1
            elif quote:
                quote = "" if letter == quote else quote
            elif letter in "'\"":
                quote = letter
            elif count:
                hollerith = int(count[1])
            elif letter == "!":
                break
            elif letter == ";":
                yield Statement("".join(letters), lines)
                letters, lines = [], []
            elif not letter.isspace():
                letters.append(letter)
                lines.append(number)
    yield Statement("".join(letters), lines)


def _is_wanted(name: str) -> bool:
    return names.is_routine(name) or names.is_lapack(name + "_")


class _Reader:
    def __init__(self, path: str) -> None:
        self.found = Findings(path, "Fortran")
        self.found.has_doubles = False
        self._interfaces = 0
        self._arrays: Set[str] = set()
        self._procedures: Set[str] = set()  # that may be passed as arguments

    def read(self, statement: Statement) -> None:
        text = statement.text
        assigns = "=" in re.sub(r"\(.*\)|::.*|=>", "", text)
        definition = None if assigns else _DEFINITION.match(text)
        declaration = None if assigns else _DECLARATION.match(text)
        if _DOUBLES.search(text):
            self.found.has_doubles = True
        if re.fullmatch(r"(abstract|end)?interface\w*(\(.*\))?", text):
            self._interfaces += -1 if text.startswith("end") else 1
        elif not assigns and text.startswith("program"):
            self.found.definitions.add("main")
        elif definition:
            if not self._interfaces:
                self.found.definitions.add(definition[1] + "_")
            self._procedures.add(definition[1])
        elif not assigns and re.match(r"external|.*,external.*::", text):
            self._procedures.update(re.findall(r"\w+", re.sub(r"^.*::|^external", "", text)))
        elif not assigns and text.startswith("use"):
            self._read_use(statement)
        elif declaration:
            self._arrays.update(re.findall(r"(\w+)\(", text[declaration.end():]))
        else:
            self._read_calls(statement)

    def _mention(self, name: str, statement: Statement, at: int) -> Mention:
        return Mention(name, f"{self.found.path}:{statement.lines[at]}")

    def _read_use(self, statement: Statement) -> None:
        if not re.match(r"use(.*::)?nag_", statement.text):
            return
        for match in re.finditer(r"(?:^use(?:.*::)?|(?<=[:,>]))(\w+)(?=,|$)", statement.text):
            self.found.imports.append(self._mention(match[1], statement, match.start(1)))
            if match[1] not in ("nag_wp", "nag_rp"):
                self._procedures.add(match[1])
            if statement.text[match.start(1) - 1] == ">" and _is_wanted(match[1]):
                self.found.calls.append(self._mention(match[1] + "_", statement, match.start(1)))

    def _read_calls(self, statement: Statement) -> None:
        for match in re.finditer(r"((?:^|(?<=\)))call)?(?<!%)([a-z]\w*)(\(?)", statement.text):
            name = match[2]
            is_function = match[3] and name not in self._arrays
            if (match[1] or is_function or name in self._procedures) and _is_wanted(name):
                self.found.calls.append(self._mention(name + "_", statement, match.start(2)))


def read(path: str, text: str, suffix: str) -> Findings:
    lines = text.split("\n")
    reader = _Reader(path)
    pieces = _free_pieces(lines) if _is_free(lines, suffix) else _fixed_pieces(lines)
    for statement in _statements(pieces):
        reader.read(statement)
    return reader.found
