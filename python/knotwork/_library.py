"""The shared library, and its records as Python's exceptions and warnings."""

from __future__ import annotations

import contextlib
import ctypes
import functools
import os
import sys
import threading
import warnings
from typing import Any, Iterator

_FOLDER = os.path.dirname(__file__)
_SAFEGUARD, _WARNING, _ERROR = 2, 4, 8
_OUT_OF_MEMORY = -999

# A checkout has no library beside this file, and names one. ctypes releases the GIL for each call.
_PATH = os.path.join(_FOLDER, "libknotwork.so")
library = ctypes.CDLL(_PATH if os.path.exists(_PATH) else os.environ.get("KNOTWORK_LIBRARY", _PATH))


class NagError(ValueError):
    """A routine refused its arguments, or found no result. `ifail` is its code."""
    ifail = 0


class FitWarning(UserWarning):
    """A routine returned a result, but not quite the one that was asked for."""


class SafeguardWarning(FitWarning):
    """A safeguard changed a fit from that of the published method."""


class _Record(ctypes.Structure):
    _fields_ = [("kind", ctypes.c_int), ("code", ctypes.c_int), ("call", ctypes.c_int64),
                ("routine", ctypes.c_char_p), ("name", ctypes.c_char_p),
                ("message", ctypes.c_char_p)]


class _Heard(threading.local):
    """The callback runs on the thread that made the call, so each thread keeps its own records."""

    def __init__(self) -> None:
        self.records: list[tuple[int, int, str]] = []
        self.is_quiet = False


heard = _Heard()


def _keep(pointer: Any, _context: int) -> None:
    record = pointer.contents
    source = record.routine.decode()
    if record.kind == _SAFEGUARD:
        source += f", safeguard {record.name.decode()}"
    heard.records.append((record.kind, record.code, f"{source}: {record.message.decode()}"))


_callback = ctypes.CFUNCTYPE(None, ctypes.POINTER(_Record), ctypes.c_void_p)(_keep)


@functools.lru_cache(maxsize=None)
def entry_point(name: str) -> Any:
    """A Fortran routine. From the first use of one, the library reports to us and never prints."""
    library.knotwork_set_callback(_callback, None, _SAFEGUARD | _WARNING | _ERROR)
    library.x04aaf_(ctypes.byref(ctypes.c_int(1)), ctypes.byref(ctypes.c_int(-1)))
    routine = library[name + "_"]
    routine.restype = None
    return routine


def warn(message: str, category: type[Warning] = FitWarning) -> None:
    """The warning points at the caller's own line."""
    level, frame = 1, sys._getframe()
    while frame.f_back is not None and frame.f_code.co_filename.startswith(_FOLDER):
        level, frame = level + 1, frame.f_back
    if not heard.is_quiet:
        warnings.warn(message, category, level)


def report(ifail: int = 0) -> None:
    """Raises or warns of what this thread's last call recorded, unless `ifail` is 1."""
    records, heard.records = heard.records, []
    for kind, code, message in records if ifail != 1 else []:
        if code == _OUT_OF_MEMORY:
            raise MemoryError(message)
        if kind == _ERROR:
            error = NagError(message)
            error.ifail = code
            raise error
        warn(message, SafeguardWarning if kind == _SAFEGUARD else FitWarning)


@contextlib.contextmanager
def quietly() -> Iterator[None]:
    """For trial fits. The filters of the warnings module would silence other threads too."""
    before, heard.is_quiet = heard.is_quiet, True
    try:
        yield
    finally:
        heard.is_quiet = before


def version() -> str:
    library.knotwork_version.restype = ctypes.c_char_p
    return str(library.knotwork_version().decode())


def get_threads() -> int:
    """How many threads a large fit may use."""
    return int(library.knotwork_get_threads())


def set_threads(count: int) -> None:
    """Sets that limit for the whole process. 0 restores the default."""
    library.knotwork_set_threads(ctypes.c_int(count))


def set_safeguards(on: bool) -> None:
    """With False, every fit in the process follows its published method alone."""
    library.knotwork_set_safeguards(int(bool(on)))
