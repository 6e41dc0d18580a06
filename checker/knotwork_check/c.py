"""Reads C and C++."""

import re
from typing import Iterator, List, NamedTuple

from . import names
from .findings import Findings, Mention

SUFFIXES = {".c", ".h", ".cc", ".cpp", ".cxx", ".c++", ".hh", ".hpp", ".hxx"}

_LEXEME = re.compile(r"""
    (?P<skipped> /\*.*?\*/ | //[^\n]* | R"(?P<fence>\w*)\(.*?\)(?P=fence)" | '(?:\\.|[^'\\\n])*')
  | ^[ \t]*\#[ \t]*include[ \t]*[<"](?P<header>[^>"\n]*)[>"]
  | (?P<string> "(?:\\.|[^"\\\n])*")
  | ^[ \t]*\#[ \t]*(?P<directive> if[ \t]+0\b | \w*)
  | (?P<word> \w+ | -> | \S)
  | (?P<newline> \n)""", re.S | re.M | re.X)


class Token(NamedTuple):
    kind: str  # "word", "string" or "header"
    text: str
    line: int
    directive: str  # that it is a part of


def _tokens(text: str) -> Iterator[Token]:
    """Without comments, and without what lies under #if 0."""
    parts = text.split("\\\n")
    splices = [0]
    for part in parts:
        splices.append(splices[-1] + len(part))
    text = "".join(parts)
    line, counted, spliced, directive, dead = 1, 0, 1, "", 0
    for match in _LEXEME.finditer(text):
        kind = match.lastgroup or ""
        line += text.count("\n", counted, match.start())
        counted = match.start()
        while splices[spliced] <= counted:
            line, spliced = line + 1, spliced + 1
        if kind == "newline":
            directive = ""
        elif kind == "directive":
            directive = match[kind]
            if directive.startswith("if") and (dead or directive.endswith("0")):
                dead += 1
            elif dead and (directive == "endif" or (dead == 1 and directive.startswith("el"))):
                dead -= 1
        elif kind != "skipped" and not dead and directive in ("", "define"):
            yield Token(kind, match[kind], line, directive)


def _parameters(words: List[str], start: int) -> List[str]:
    """From the parenthesis at `start` to the word after its partner."""
    depth = 0
    for end in range(start, len(words)):
        depth += (words[end] == "(") - (words[end] == ")")
        if depth == 0:
            return words[start:end + 2]
    return words[start:]


def _read_signature(found: Findings, name: str, parameters: List[str]) -> None:
    """An old-style definition goes on with a type, and so does not end like a declaration."""
    if parameters[-1] not in (";", ",", "__attribute__"):
        found.definitions.add(name)
    elif names.is_short(name):
        for word, bits in ("int", 32), ("long", 64), ("int64_t", 64):
            if re.search(rf"(?<!long ){word} (int )?(\*|&|\w+ \[)", " ".join(parameters)):
                found.widths[bits] = f"{found.path} declares {name} with {word}"


def read(path: str, text: str) -> Findings:
    found = Findings(path, "C")
    tokens = list(_tokens(text))
    headers = [
        Mention(t.text.split("/")[-1], f"{path}:{t.line}") for t in tokens if t.kind == "header"
    ]
    found.imports = [header for header in headers if re.fullmatch(r"nag(_?\w+)?\.h", header.name)]
    found.macros = set(re.findall(r"(?m)^[ \t]*#[ \t]*define[ \t]+(\w+)", text))
    words = [token.text if token.kind == "word" else ";" for token in tokens] + [";"]

    for i, token in enumerate(tokens):
        name, before, place = words[i], words[i - 1], f"{path}:{token.line}"
        is_applied = words[i + 1] == "("
        if found.imports and re.match(r"Nag_|N[EW]_", name):
            found.imports.append(Mention(name, place))
        if before in (".", "->") or not (names.is_routine(name) or names.is_lapack(name)):
            continue
        follows_type = (re.fullmatch(r"[a-zA-Z_]\w*", before) is not None
                        and before not in ("return", "else", "do") and not token.directive)
        starts_line = i == 0 or (tokens[i - 1].line < token.line and before in ";}")
        parameters = _parameters(words, i + 1) if is_applied else []
        if is_applied and (follows_type or (starts_line and parameters[-1] == "{")):
            _read_signature(found, name, parameters)
        elif is_applied or re.fullmatch(r"\w{5}f_", name):
            found.calls.append(Mention(name, place))
        elif re.fullmatch(r"[a-z]\d\d..f", name) and before == "(" and words[i + 1] in "),":
            found.calls.append(Mention(name + "_", place))  # through a macro like F77_FUNC
    return found


def prints_longs(text: str) -> bool:
    return any(token.kind == "string" and re.search(r"%[-\d]*l[di]", token.text)
               for token in _tokens(text))
