"""A plain scan of C and C++ for names. It finds lines, and stands in for a failed compile."""

import re
from typing import Iterator, List, NamedTuple

from . import names
from .findings import Mention, Scan

_LEXEME = re.compile(r"""
    (?P<skipped> /\*.*?\*/ | //[^\n]* | R"(?P<fence>\w*)\(.*?\)(?P=fence)" | '(?:\\.|[^'\\\n])*'
      | ^[ \t]*\#[ \t]*if[ \t]+0\b.*?^[ \t]*\#[ \t]*(?:endif|else))
  | ^[ \t]*\#[ \t]*include[ \t]*[<"](?P<header>[^>"\n]*)[>"]
  | (?P<string> "(?:\\.|[^"\\\n])*")
  | (?P<word> \w+ | -> | :: | [^\s\\])""", re.S | re.M | re.X)


class Token(NamedTuple):
    kind: str  # "word", "string" or "header"
    text: str
    line: int


def includes(text: str) -> List[str]:
    """The names in include lines, whether C's or Fortran's."""
    return re.findall(r"""(?im)^[ \t]*#?[ \t]*include[ \t]*["'<]([^"'>\n]+)""", text)


def _tokens(text: str) -> Iterator[Token]:
    line, counted = 1, 0
    for match in _LEXEME.finditer(text):
        line += text.count("\n", counted, match.start())
        counted = match.start()
        if match.lastgroup and match.lastgroup != "skipped":
            yield Token(match.lastgroup, match[match.lastgroup], line)


def _parameters(words: List[str], start: int) -> List[str]:
    """From the parenthesis at `start` to the word after its partner."""
    depth = 0
    for end in range(start, len(words)):
        depth += (words[end] == "(") - (words[end] == ")")
        if depth == 0:
            return words[start:end + 2]
    return words[start:]


def _read_signature(found: Scan, name: Mention, parameters: List[str]) -> None:
    """An old-style definition goes on with a type, and so does not end like a declaration."""
    if parameters[-1] not in (";", ",", "__attribute__"):
        found.definitions.add(name.name)
        found.homes[name.name] = name.path
    elif names.is_short(name.name):
        for word, bits in ("int", 32), ("long", 64), ("int64_t", 64):
            if re.search(rf"(?<!long ){word} (int )?(\*|&|\w+ \[)", " ".join(parameters)):
                found.widths[bits] = f"{name.path} declares {name.name} with {word}"
        for word, size in ("float", 4), ("double", 8):
            if word in parameters:
                found.real_sizes[size] = f"{name.path} declares {name.name} with {word}"


def scan(path: str, text: str) -> Scan:
    found = Scan()
    tokens = list(_tokens(text))
    words = [token.text if token.kind == "word" else ";" for token in tokens] + [";"]
    found.prints_longs = any(token.kind == "string" and re.search(r"%[-\d]*l[di]", token.text)
                             for token in tokens)
    found.words = set(words)
    depth = 0  # of braces, not counting those of extern "C"
    for i, token in enumerate(tokens):
        name, before = Mention(token.text.split("/")[-1], path, token.line), words[i - 1]
        opens = words[i] == "{" and tokens[i - 1].kind != "string"
        depth = max(0, depth + opens - (words[i] == "}"))
        if token.kind == "header" and re.fullmatch(r"(nag\w*|knotwork(_pda)?)\.h", name.name):
            found.imports.append(name)
        elif found.imports and re.match(r"Nag_|N[EW]_", words[i]):
            found.imports.append(name)
        if before in (".", "->", "::") or not words[i].isidentifier():
            continue
        is_applied = words[i + 1] == "("
        follows_type = before.isidentifier() and before not in ("return", "else", "do")
        if before == "define":
            found.definitions.add(name.name)
        elif is_applied and (depth == 0 or follows_type):
            _read_signature(found, name, _parameters(words, i + 1))
        elif is_applied and (names.is_routine(name.name) or names.is_lapack(name.name)):
            found.mentions.append(name)
        elif before == "(" and name.name.endswith("f") and names.is_short(name.name):
            found.mentions.append(name._replace(name=name.name + "_"))  # as in F77_CALL(name)
    return found


def merge(header: Scan, into: Scan) -> None:
    into.mentions += header.mentions
    into.imports += header.imports
    into.definitions |= header.definitions
    into.homes.update(header.homes)
    into.real_sizes.update(header.real_sizes)
    into.widths.update(header.widths)
