"""Writes the missing routines: a forwarder if there is one, or else a stand-in that stops."""

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import List, Optional, Set

from . import forwarders
from .findings import Unreadable

NOTICE = "Stand-ins written by knotwork-check."
_COMPLAINT = " was called, but Knotwork does not have it."


def _in_c(symbols: List[str], forwarded: Set[str], bits: int) -> str:
    """A stand-in never returns, so its arguments do not matter."""
    bodies = "".join(
        "\n" + forwarders.in_c(symbol, bits) if symbol in forwarded else
        f'\nvoid {symbol}(void) {{\n  fputs("{symbol.strip("_")}{_COMPLAINT}\\n", stderr);\n'
        "  exit(EXIT_FAILURE);\n}\n" for symbol in symbols)
    heading = forwarders.C_HEADING * any(symbol.startswith("x06") for symbol in forwarded)
    return f"/* {NOTICE} */\n#include <stdio.h>\n#include <stdlib.h>\n{heading}{bodies}"


def _in_fortran(symbols: List[str], forwarded: Set[str], bits: int) -> str:
    """Valid in both forms: a continued line has an ampersand in column 73, and the next in 6."""
    def statement(text: str) -> str:
        margin, text = ("!$", text[2:]) if text.startswith("!$") else ("", text)
        parts = [text[start:start + 66] for start in range(0, len(text), 66)]
        return f"{margin:6}" + f"&\n{margin:5}&".join(parts) + "\n"

    lines = []
    for number, symbol in enumerate(symbols):
        is_plain = re.fullmatch(r"[a-z][a-z0-9_]*_", symbol)
        lines += forwarders.in_fortran(symbol, bits) if symbol in forwarded else [
            f"subroutine {symbol[:-1]}" if is_plain
            else f"subroutine stand_in_{number}() bind(c, name='{symbol}')",
            f"write (0, '(2A)') '{symbol.strip('_')}', '{_COMPLAINT}'", "stop 1", "end"]
    return f"! {NOTICE}\n" + "".join(map(statement, lines))


def _text(path: Path, symbols: List[str], bits: int, forwards: bool = True) -> str:
    forwarded = {symbol for symbol in symbols if forwards and forwarders.exists(symbol)}
    return (_in_c if path.suffix == ".c" else _in_fortran)(symbols, forwarded, bits)


def _symbols(text: str) -> List[str]:
    found = re.findall(r"(?m)^\w+ (?!knotwork_)(\w+)\("
                       r"|^ +(?:subroutine|function) (?!knotwork_)(?:.* name='(\w+)'|(\w+))",
                       text.replace("&\n     &", ""))
    return [in_c or bound or plain + "_" for in_c, bound, plain in found]


def working_part(path: Path, text: str) -> Optional[str]:
    """The forwarders of a file that is exactly as it was written. None for any other file."""
    if NOTICE not in text:
        return None
    symbols = _symbols(text)
    if text == _text(path, symbols, 32, forwards=False):  # as releases up to 1.2.0 wrote it
        return ""
    for bits in 32, 64:
        if text == _text(path, symbols, bits):
            working = list(filter(forwarders.exists, symbols))
            return _text(path, working, bits) if working else ""
    return None


def _replace(path: Path, text: str) -> None:
    """A full disk must not cost the old file."""
    draft = Path(f"{os.path.realpath(path)}.{os.getpid()}")
    try:
        draft.write_text(text)
        draft.replace(os.path.realpath(path))
    finally:
        with suppress(OSError):
            draft.unlink()


def write(path: Path, missing: Set[str], defined: Set[str], bits: int) -> Set[str]:
    """Keeps the routines that the file has, but for those now `defined` elsewhere. Returns all."""
    if path.suffix.lower() not in (".c", ".f", ".for", ".f90"):
        raise Unreadable(f"--stubs {path}: the name must end in .f, .f90 or .c")
    try:
        old = path.read_bytes().decode("latin-1") if path.exists() else ""
        if old and NOTICE not in old:
            raise Unreadable(f"--stubs {path}: that file exists, and is not one of ours")
        symbols = missing | (set(_symbols(old)) - defined)
        if not old or working_part(path, old) is not None:
            _replace(path, _text(path, sorted(symbols), bits))
        elif missing:
            raise Unreadable(f"--stubs {path}: that file has been edited, so it is left as it is. "
                             "Check it along with the program, and name a new file for the rest")
        return symbols
    except OSError as error:
        raise Unreadable(f"cannot write {path}: {error.strerror}") from None
