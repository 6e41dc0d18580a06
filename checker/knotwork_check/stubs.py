"""Writes stand-ins for missing routines. They never return, so their arguments do not matter."""

import re
from pathlib import Path
from typing import List, Set

from .findings import Unreadable

NOTICE = "Stand-ins written by knotwork-check."
_COMPLAINT = " was called, but Knotwork does not have it."


def _in_c(symbols: List[str]) -> str:
    bodies = "".join(
        f'\nvoid {symbol}(void) {{\n  fputs("{symbol.strip("_")}{_COMPLAINT}\\n", stderr);\n'
        "  exit(EXIT_FAILURE);\n}\n" for symbol in symbols)
    return f"/* {NOTICE} */\n#include <stdio.h>\n#include <stdlib.h>\n{bodies}"


def _in_fortran(symbols: List[str]) -> str:
    """Valid in both forms: a continued line has an ampersand in column 73, and the next in 6."""
    def statement(text: str) -> str:
        parts = [text[start:start + 66] for start in range(0, len(text), 66)]
        return "      " + "&\n     &".join(parts) + "\n"

    lines = []
    for number, symbol in enumerate(symbols):
        is_plain = re.fullmatch(r"[a-z][a-z0-9_]*_", symbol)
        lines += [f"subroutine {symbol[:-1]}" if is_plain
                  else f"subroutine stand_in_{number}() bind(c, name='{symbol}')",
                  f"write (0, '(2A)') '{symbol.strip('_')}', '{_COMPLAINT}'",
                  "stop 1", "end"]
    return f"! {NOTICE}\n" + "".join(map(statement, lines))


def _text(path: Path, symbols: List[str]) -> str:
    return _in_c(symbols) if path.suffix == ".c" else _in_fortran(symbols)


def _symbols(text: str) -> List[str]:
    found = re.findall(r"(?m)^void (\w+)\(|^ +subroutine (?:(\w+)$|.* name='(\w+)')",
                       text.replace("&\n     &", ""))
    return [in_c or bound or plain + "_" for in_c, plain, bound in found]


def is_untouched(path: Path, text: str) -> bool:
    """Whether the file is exactly as it was written."""
    return NOTICE in text and text == _text(path, _symbols(text))


def write(path: Path, missing: Set[str], defined: Set[str]) -> None:
    """Keeps the stand-ins that the file has, but for those that are now `defined` elsewhere."""
    if path.suffix.lower() not in (".c", ".f", ".for", ".f90"):
        raise Unreadable(f"--stubs {path}: the name must end in .f, .f90 or .c")
    try:
        old = path.read_bytes().decode("latin-1") if path.exists() else ""
        if old and NOTICE not in old:
            raise Unreadable(f"--stubs {path}: that file exists, and is not one of ours")
        if not old or is_untouched(path, old):
            path.write_text(_text(path, sorted(missing | (set(_symbols(old)) - defined))))
        elif missing:
            raise Unreadable(f"--stubs {path}: that file has been edited, so it is left as it is. "
                             "Check it along with the program, and name a new file for the rest")
    except OSError as error:
        raise Unreadable(f"cannot write {path}: {error.strerror}") from None
