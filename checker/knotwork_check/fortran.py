"""A plain scan of Fortran for names. It orders the modules, and stands in for a failed compile."""

import re
from typing import Dict, Iterator, List, NamedTuple, Set, Tuple

from . import names
from .findings import Mention, Scan
from .tree import FREE_SUFFIXES

Piece = Tuple[int, str, bool]  # a line's number, its text, and whether it continues the last

_TYPE = r"(?:real|integer|double(?:precision|complex)|complex|logical|character|byte|type\()"
_PROCEDURE = re.compile(r"(?:recursive|pure|elemental|impure)*"
                        rf"(?:subroutine|(?:{_TYPE}[\w*()=]*?)?function)([a-z][\w$]*)(?:\(|$)")
_MODULE = re.compile(r"module(\w+)$|submodule\((\w+)(:\w+)?\)(\w+)$|blockdata")
_END = re.compile(r"end(?:(?:subroutine|function|program|module|submodule|blockdata)\w*)?$")
_DECLARATION = re.compile(rf"{_TYPE}(?:\*\d+)?|dimension|common")
_OPENMP_LINE = re.compile(r"(?m)^(?:[cC*]|[ \t]*!)\$(?=[\s\d&])")
_OPENMP_DIRECTIVE = re.compile(r"(?im)^(?:[c*]|[ \t]*!)\$omp\b")


class Statement(NamedTuple):
    """In lower case, without label, blanks, comments or the contents of strings."""
    text: str
    lines: List[int]  # of each character


def has_openmp_lines(text: str) -> bool:
    return bool(_OPENMP_LINE.search(text) or _OPENMP_DIRECTIVE.search(text))


def _is_fixed_comment(line: str) -> bool:
    return line[:1] in "cC*dD#" or not line.strip() or re.match(r"(?! {5}!)\s*!", line) is not None


def is_free(text: str, suffix: str) -> bool:
    """Files are not always named for their form, so the text has the last word."""
    lines = text.split("\n")
    code = [line.expandtabs(6)[:72] for line in lines if not _is_fixed_comment(line)]
    if any(re.match(r"[ \d]{0,4}[a-zA-Z]|[^!'\"]{6,}&\s*$", line) for line in code):
        return True
    return suffix.lower() in FREE_SUFFIXES and not any(
        re.match(r"\*|[cC]( [^=]*)?$| {5}[$*+.&1-9]\s", line) for line in lines)


def _fixed_pieces(lines: List[str]) -> Iterator[Piece]:
    for number, line in enumerate(lines, 1):
        if _is_fixed_comment(line) or not line[:72].strip():
            continue
        tabbed = re.match(r"[ \d]{0,5}\t([1-9]?)", line)
        if tabbed:
            line = "     " + (tabbed[1] or " ") + line[tabbed.end():]
        is_numbered = re.fullmatch(r"[\w ]*\d *", line[72:80])
        yield number, line[6:72 if is_numbered else None], line[5:6] not in " 0"


def _free_pieces(lines: List[str]) -> Iterator[Piece]:
    continues = False
    for number, line in enumerate(lines, 1):
        if line.strip()[:1] not in "!#":
            text = re.sub(r"^\s*&", "", line) if continues else re.sub(r"^\s*\d+", "", line)
            ampersand = re.search(r"&\s*(![^'\"]*)?$", text)
            if ampersand and re.match(r"[^'\"]*!", text[:ampersand.start()]):  # in a comment
                ampersand = None
            yield number, text[:ampersand.start()] if ampersand else text, continues
            continues = ampersand is not None


def _statements(pieces: Iterator[Piece]) -> Iterator[Statement]:
    letters = ""
    lines: List[int] = []
    quote, hollerith = "", 0
    for number, text, continues in pieces:
        if not continues:
            yield Statement(letters, lines)
            letters, lines, quote, hollerith = "", [], "", 0
        is_plain = not (quote or hollerith or re.search(r"['\"!;]|\d[hH]", text))
        for part in ["".join(text.lower().split())] if is_plain else text.lower():
            count = part == "h" and re.search(r"[(,/=](\d+)$", letters[-5:])
            if hollerith:
                hollerith -= 1
            elif quote:
                quote = "" if part == quote else quote
            elif part in ("'", '"'):
                quote = part
            elif count:
                hollerith = int(count[1])
            elif part == "!":
                break
            elif part == ";":
                yield Statement(letters, lines)
                letters, lines = "", []
            elif not part.isspace():
                letters += part
                lines += [number] * len(part)
    yield Statement(letters, lines)


def _assigns(text: str) -> bool:
    """Whether it has an equals sign outside all parentheses, and is no declaration."""
    before = (text[:sign.start()] for sign in re.finditer("=(?!>)", text.partition("::")[0]))
    return any(part.count("(") == part.count(")") for part in before)


def _arguments(text: str, start: int) -> List[str]:
    """Of the list that begins at `start`, just after its parenthesis."""
    arguments, depth = [""], 0
    for letter in text[start:]:
        depth += (letter in "([") - (letter in ")]")
        if depth < 0:
            break
        if letter == "," and depth == 0:
            arguments.append("")
        else:
            arguments[-1] += letter
    return arguments


class _Reader:
    def __init__(self) -> None:
        self.found = Scan()
        self.path = ""
        self.is_included = False
        self.arrays: Set[str] = set()
        self.internal: Set[str] = set()
        self._depth = 0  # of program units
        self._interfaces = 0
        self._procedures: Set[str] = set()  # that may be passed as arguments
        self._dummies: Dict[int, List[str]] = {}  # of the procedure at each depth

    def read(self, statement: Statement) -> None:
        text = statement.text
        is_assignment = _assigns(text)
        if not is_assignment and self._read_boundary(text):
            return
        if self._depth == 0 and not self.is_included and not text.startswith("include"):
            self.found.definitions.add("main")
            self._depth = 1
        declaration = _DECLARATION.match(text)
        if is_assignment:
            self._read_calls(statement)
        elif re.match(r"external|.*,external.*::", text):
            self._procedures.update(re.findall(r"\w+", re.sub(r"^.*::|^external", "", text)))
        elif text.startswith("use"):
            self._read_use(statement)
        elif text.startswith("entry"):
            self.found.definitions.add(text[5:].partition("(")[0] + "_")
        elif declaration:
            pattern = r"(\w+)" if ",dimension(" in text else r"(\w+)\("
            self.arrays.update(name + "_" for name in re.findall(pattern, text[declaration.end():]))
        else:
            self._read_calls(statement)

    def _read_boundary(self, text: str) -> bool:
        """The start or end of a program unit or an interface block."""
        procedure, module = _PROCEDURE.match(text), self._depth == 0 and _MODULE.match(text)
        if re.fullmatch(r"(abstract|end)?interface\w*(\(.*\))?", text):
            self._interfaces += -1 if text.startswith("end") else 1
        elif procedure:
            if not self._interfaces:
                (self.internal if self._depth else self.found.definitions).add(procedure[1] + "_")
                self.found.homes.setdefault(procedure[1] + "_", self.path)
                self.found.procedures.add(procedure[1])
            self._procedures.add(procedure[1])
            self._dummies[self._depth] = _arguments(text, procedure.end())
            self._depth += 1
        elif module:
            if module[1]:
                self.found.modules.add(module[1])
            elif module[2]:
                self.found.modules.add(f"{module[2]}:{module[4]}")
                self.found.uses.update([module[2], module[2] + (module[3] or "")])
            self._depth += 1
        elif _END.match(text) and self._depth:
            self._depth -= 1
            self._dummies.pop(self._depth, None)
            self.found.has_end |= not self._interfaces
        else:
            return False
        return True

    def _read_use(self, statement: Statement) -> None:
        matches = list(re.finditer(r"(?:^use(?:.*::)?|(?<=[:,>]))(\w+)(?=,|$)", statement.text))
        self.found.uses.update(match[1] for match in matches[:1])
        if not matches or not names.is_module(matches[0][1]):
            return
        for match in matches:
            mention = Mention(match[1], self.path, statement.lines[match.start(1)])
            self.found.imports.append(mention)
            if match is not matches[0] and match[1] not in ("nag_wp", "nag_rp"):
                self._procedures.add(match[1])
            if statement.text[match.start(1) - 1] == ">" and names.is_routine(match[1]):
                self.found.mentions.append(mention._replace(name=match[1] + "_"))

    def _read_calls(self, statement: Statement) -> None:
        for match in re.finditer(r"((?:^|(?<=\)))call)?(?<!%)([a-z][\w$]*)(\(?)", statement.text):
            symbol = match[2] + "_"
            if match[1] or match[3] or match[2] in self._procedures:
                self.found.words.add(symbol)
                if names.is_routine(symbol) or names.is_lapack(symbol):
                    line = statement.lines[match.start(2)]
                    self.found.mentions.append(Mention(symbol, self.path, line))
                    if match[3]:
                        self._read_actuals(_arguments(statement.text, match.end()))

    def _read_actuals(self, arguments: List[str]) -> None:
        """A dummy argument is left blank, since it does not name what is passed."""
        dummies = {name for scope in self._dummies.values() for name in scope}
        self.found.actuals.append((self.found.mentions[-1], [
            "" if text.rpartition("=")[2] in dummies else text for text in arguments]))


def scan(files: List[Tuple[str, str]], free_form: bool) -> Scan:
    """The paths and texts of a source, and then of the files that it includes."""
    reader = _Reader()
    for reader.path, text in files:
        lines = _OPENMP_LINE.sub("  ", text).split("\n")
        for statement in _statements(_free_pieces(lines) if free_form else _fixed_pieces(lines)):
            if statement.text:
                reader.read(statement)
        reader.is_included = True
    found, local = reader.found, reader.arrays | reader.internal
    found.words -= local
    found.mentions = [mention for mention in found.mentions if mention.name not in local]
    return found
