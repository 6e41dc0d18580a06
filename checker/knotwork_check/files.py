"""Finds the files to read, and gives each to its reader."""

import codecs
import os
import re
from pathlib import Path
from typing import Iterator, List

from . import c, fortran, objects, stubs
from .findings import Findings, Unreadable

_SOURCE_SUFFIXES = c.SUFFIXES | fortran.FIXED_SUFFIXES | fortran.FREE_SUFFIXES


def _text(path: Path) -> str:
    """Only ASCII matters, so Latin-1 serves for every encoding but the wide ones."""
    data = path.read_bytes()
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = data.decode("utf-16", "replace")
    elif data.count(0) > len(data) / 3:
        text = data.decode("utf-16-be" if data[0] == 0 else "utf-16-le", "replace")
    else:
        text = data.replace(codecs.BOM_UTF8, b"", 1).decode("latin-1")
    return re.sub("[\f\x1a\0]", "", re.sub("\r*\n|\r", "\n", text))


def _is_makefile(path: Path) -> bool:
    return bool(re.search(r"makefile|cmakelists|\.mk$", path.name, re.I))


def _within(folder: Path) -> List[Path]:
    """Its sources and makefiles. Objects count only if there is no source, as they may be stale."""
    paths: List[Path] = []
    for parent, folders, files in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        paths += [Path(parent, name) for name in sorted(files) if Path(parent, name).is_file()]
    sources = [path for path in paths if path.suffix.lower() in _SOURCE_SUFFIXES]
    chosen = sources or [path for path in paths if path.suffix in objects.SUFFIXES]
    if not chosen:
        raise Unreadable(f"{folder} holds no Fortran, C or object files")
    return chosen + [
        path for path in paths if sources and _is_makefile(path) and path not in sources
    ]


def _read(path: Path) -> Iterator[Findings]:
    name, suffix = str(path), path.suffix.lower()
    if suffix not in _SOURCE_SUFFIXES and not _is_makefile(path):
        yield from objects.read(name)
        return
    text = _text(path)
    if stubs.NOTICE in text:
        return
    if suffix in c.SUFFIXES:
        found = c.read(name, text)
        found.prints_longs = bool(found.imports) and c.prints_longs(text)
    elif suffix in _SOURCE_SUFFIXES:
        found = fortran.read(name, text, suffix)
    else:
        found = Findings(name, "makefile")
        flag = re.search(r"(?m)^[^#\n]*[\s=](-fdefault-integer-8|-i8)\b", text)
        if flag:
            found.widths[64] = f"{name} has {flag[1]}"
        found.has_doubles = bool(re.search(r"-fdefault-real-8|-freal-4-real-8|-r8\b", text)) or None
    yield found


def read_all(arguments: List[str]) -> List[Findings]:
    found: List[Findings] = []
    for argument in map(Path, arguments):
        for path in _within(argument) if argument.is_dir() else [argument]:
            if not (path.is_file() and os.access(path, os.R_OK)):
                raise Unreadable(f"cannot read {path}")
            found.extend(_read(path))
    return found
