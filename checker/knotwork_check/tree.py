"""Finds the user's files, and reads the text of the sources."""

import codecs
import os
import re
from collections import defaultdict
from functools import lru_cache
from pathlib import Path
from typing import Dict, Iterable, Iterator, List, Optional, Set

from .findings import Unreadable

FIXED_SUFFIXES = {".f", ".for", ".ftn", ".f77", ".fpp"}
FREE_SUFFIXES = {".f90", ".f95", ".f03", ".f08", ".f18"}
_LANGUAGES = {".c": "C", **dict.fromkeys(FIXED_SUFFIXES | FREE_SUFFIXES, "Fortran"),
              **dict.fromkeys([".cc", ".cpp", ".cxx", ".c++"], "C++")}
_HEADERS = {".h": "C", ".inc": "Fortran", ".fi": "Fortran", ".hh": "C++", ".hpp": "C++",
            ".hxx": "C++"}
_OBJECT_SUFFIXES = {".o", ".a", ".so", ".obj"}
_WIDENING = re.compile(
    r"(?m)^[^#\n]*[\s=](-[ir]8|-f(?:default-\w+|real-4-real|integer-4-integer)-8)\b")


def language_of(path: Path) -> Optional[str]:
    return _LANGUAGES.get(path.suffix.lower()) or _HEADERS.get(path.suffix.lower())


def bytes_of(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise Unreadable(f"cannot read {path}: {error.strerror}") from None


def wide_encoding(data: bytes) -> Optional[str]:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "UTF-16"
    if data.count(0) > len(data) / 3:
        return "UTF-16BE" if data[0] == 0 else "UTF-16LE"
    return None


def text_of(path: Path) -> str:
    """Only ASCII matters, so Latin-1 serves for every encoding but the wide ones."""
    data = bytes_of(path)
    encoding = wide_encoding(data)
    text = (data.decode(encoding, "replace") if encoding
            else data.replace(codecs.BOM_UTF8, b"", 1).decode("latin-1"))
    return re.sub("[\f\x1a\0]", "", re.sub("\r*\n|\r", "\n", text))


@lru_cache(maxsize=None)
def _steps(start: str, end: str) -> List[int]:
    route = os.path.relpath(end, start).split(os.sep)
    return [route.count(os.pardir), len(route) - route.count(os.curdir)]


def distance(start: str, end: str) -> List[int]:
    """Between the folders of two files: the steps upward, and then all the steps."""
    return _steps(os.path.dirname(start) or os.curdir, os.path.dirname(end) or os.curdir)


def _walk(top: Path, unread: List[str]) -> Iterator[Path]:
    """Follows links to folders, and visits none twice."""
    seen: Set[str] = set()
    for parent, folders, files in os.walk(
            top, followlinks=True, onerror=lambda error: unread.append(str(Path(error.filename)))):
        if not os.access(parent, os.X_OK):  # its names can be listed, but not opened
            unread.append(str(Path(parent)))
            folders.clear()
            continue
        if os.path.realpath(parent) in seen:
            folders.clear()
            continue
        seen.add(os.path.realpath(parent))
        folders[:] = sorted(name for name in folders
                            if not name.startswith(".") and name != "CMakeFiles")
        yield from (Path(parent, name) for name in sorted(files) if Path(parent, name).is_file())


def _once_each(paths: Iterable[Path]) -> List[Path]:
    first: Dict[str, Path] = {}
    for path in paths:
        first.setdefault(os.path.realpath(path), path)
    return list(first.values())


class Tree:
    def __init__(self, arguments: List[str]) -> None:
        self.sources: List[Path] = []
        self.objects: List[Path] = []
        self.makefile_flags: List[str] = []  # that change the size of a number, with their files
        self.databases: List[Path] = []  # of compile commands
        self.unread: List[str] = []  # folders
        self._by_name: Dict[str, List[Path]] = defaultdict(list)
        for argument in map(Path, arguments):
            if argument.is_dir():
                self._add_folder(argument)
            elif not (argument.is_file() and os.access(argument, os.R_OK)):
                raise Unreadable(f"cannot read {argument}")
            elif not self._add_description(argument):
                (self.sources if language_of(argument) else self.objects).append(argument)
        self.sources, self.objects = _once_each(self.sources), _once_each(self.objects)
        if not self.sources and not self.objects:
            raise Unreadable("no Fortran, C or object file was given")

    def _add_description(self, path: Path) -> bool:
        """Notes a file that describes the build."""
        self._by_name[path.name].append(path)
        if path.name == "compile_commands.json":
            self.databases.append(path)
        elif re.search(r"makefile|cmakelists|\.mk$", path.name, re.I) and not language_of(path):
            self.makefile_flags += [f"{path}: {flag}" for flag in _WIDENING.findall(text_of(path))]
        else:
            return False
        return True

    def _add_folder(self, folder: Path) -> None:
        """Objects count only if there is no source, as they may be stale."""
        paths = [path for path in _walk(folder, self.unread) if not self._add_description(path)]
        sources = [path for path in paths if path.suffix.lower() in _LANGUAGES]
        objects = [path for path in paths if path.suffix in _OBJECT_SUFFIXES and not sources]
        if not sources and not objects:
            raise Unreadable(f"cannot read {self.unread[-1]}" if self.unread
                             else f"{folder} holds no Fortran, C or object files")
        self.sources += sources
        self.objects += objects

    def included(self, name: str, by: Path) -> List[Path]:
        """The files that an include line could mean, from the nearest."""
        if os.path.isfile(by.parent / name):
            return [by.parent / name]
        ending = Path(name).parts
        found = [path for path in self._by_name.get(Path(name).name, [])
                 if path.parts[-len(ending):] == ending]
        return sorted(_once_each(found), key=lambda path: distance(str(by), str(path)))
