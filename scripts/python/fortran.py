"""Calls to Fortran routines through ctypes."""

from __future__ import annotations

import copy
import ctypes
from typing import Any, Callable

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[Any]


class Call:
    """A call whose arguments are ready, so that making it costs little beyond the routine.

    Arguments are given in order, and can be read or replaced by name afterwards. A Python int is
    a 4-byte integer, and a float has the type `real`.
    """

    def __init__(self, routine: Callable[..., Any], real: type = np.float64, **arguments: Any):
        self._routine = routine
        self._arrays: dict[str, NDArray[Any]] = {}
        lengths = []
        for name, value in arguments.items():
            if isinstance(value, str):
                lengths.append(ctypes.c_size_t(len(value)))
                array = np.frombuffer(value.encode(), np.uint8).copy()
            elif isinstance(value, np.ndarray):
                array = np.ascontiguousarray(value, real if value.dtype.kind == "f" else np.int32)
            else:
                array = np.array(value, real if isinstance(value, float) else np.int32)
            self._arrays[name] = array
        self._addresses = [ctypes.c_void_p(a.ctypes.data) for a in self._arrays.values()]
        self._lengths = lengths

    def __getitem__(self, name: str) -> Any:
        array = self._arrays[name]
        return array if array.ndim > 0 else array.item()

    def __setitem__(self, name: str, value: Any) -> None:
        self._arrays[name][...] = ord(value) if isinstance(value, str) else value

    def through(self, library: ctypes.CDLL) -> Call:
        """The same call, on the same arrays, of another library's routine."""
        other = copy.copy(self)
        other._routine = getattr(library, self._routine.__name__)
        return other

    def in_single(self, library: ctypes.CDLL) -> Call:
        """The same call of another library's routine, on copies with 4-byte reals."""
        other = self.through(library)
        other._arrays = {name: array.astype(np.float32 if array.dtype.kind == "f" else array.dtype)
                         for name, array in self._arrays.items()}
        other._addresses = [ctypes.c_void_p(a.ctypes.data) for a in other._arrays.values()]
        return other

    def native(self) -> tuple[Any, Any, int]:
        """The routine, and its arguments' addresses with their count, for a loop in C."""
        count = len(self._addresses)
        return self._routine, (ctypes.c_void_p * count)(*self._addresses), count

    def position(self, name: str) -> int:
        return list(self._arrays).index(name)

    def __call__(self) -> Call:
        self._routine(*self._addresses, *self._lengths)
        return self


def reals(count: int) -> Reals:
    return np.zeros(count)


def integers(count: int) -> NDArray[np.int32]:
    return np.zeros(count, np.int32)
