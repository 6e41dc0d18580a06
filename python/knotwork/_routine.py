"""Calls of the Fortran routines, completed from their descriptions in the table."""

from __future__ import annotations

import ctypes
import functools
import math
import operator
import types
from typing import Any, Callable, NamedTuple

import numpy as np

from ._arrays import address, reals, whole_number
from ._library import entry_point, heard, report

_LARGEST = 2**31 - 1
_UNUSED = np.zeros(1)  # Knotwork never touches workspace
_FUNCTIONS: dict[str, Any] = {
    "max": lambda *values: max(int(np.max(value, initial=0)) for value in values),
    "min": min, "len": np.size, "sum": lambda values: int(np.sum(values)), "prod": math.prod}


class Argument(NamedTuple):
    name: str
    type: str  # int, real, logical, char, text or callback
    use: str  # in, out, inout, either or work
    size: str = ""  # for an array, how many elements a call may touch
    default: str = ""  # a formula for a count or a length that is left out


class Result(types.SimpleNamespace):
    """Every argument of a call by name, as the routine left it."""

    def __getitem__(self, name: str) -> Any:
        return getattr(self, name)


@functools.lru_cache(maxsize=None)
def _formula(text: str) -> Callable[[dict[str, Any]], int]:
    code = compile(text, "<table>", "eval")
    return lambda values: int(eval(code, _FUNCTIONS, values))


def _converted(a: Argument, value: Any) -> Any:
    if a.size:
        if a.type == "real":
            return reals(a.name, value).reshape(np.shape(value) or 1)
        array = np.ascontiguousarray(value)
        if array.dtype != np.int32 and not np.array_equal(array, array.astype(np.int32)):
            raise ValueError(f"{a.name} must hold integers of 32 bits")
        return array.astype(np.int32, copy=False)
    if a.type == "real":
        return value if type(value) is float else float(reals(a.name, value, 0))
    if a.type == "int":
        return whole_number(a.name, value, -_LARGEST, _LARGEST)
    if a.type == "logical":
        return int(bool(value))
    if a.type != "callback" and not (isinstance(value, str) and value.isascii()):
        raise ValueError(f"{a.name} = {value!r}, but it must be a string in ASCII")
    return value or (None if a.type == "callback" else " ")


class Routine:
    def __init__(self, name: str, documentation: str, *arguments: tuple[str, ...]):
        self.name, self.__doc__ = name, documentation
        self.arguments = {a[0]: Argument(*a) for a in arguments}
        # A formula may use a count that is itself found from an array, so those come first.
        self._inferred = sorted((a for a in self.arguments.values() if a.default),
                                key=lambda a: not a.default.startswith("len("))

    def __repr__(self) -> str:
        return f"<{self.__doc__}>"

    def complete(self, *in_order: Any, **named: Any) -> dict[str, Any]:
        """Every argument in order, converted and checked, with room for the results."""
        given = dict(zip(self.arguments, in_order))
        unknown = named.keys() - (self.arguments.keys() - given.keys())
        if unknown or len(in_order) > len(given):
            raise TypeError(f"{self.name} takes {', '.join(self.arguments)}, each once")
        given.update(named)
        values = {name: _converted(self.arguments[name], value) for name, value in given.items()
                  if value is not None and self.arguments[name].use != "work"}
        for a in self._inferred:
            if a.name not in values:
                try:
                    values[a.name] = min(_formula(a.default)(values), _LARGEST)
                except (NameError, ZeroDivisionError):
                    pass
        missing = [a.name for a in self.arguments.values()
                   if a.use == "in" and a.name not in values and a.type != "callback"]
        if missing:
            missing = [name for name in missing if not self.arguments[name].default] or missing
            raise TypeError(f"{self.name} needs {', '.join(missing)}")
        return {a.name: self._with_room(a, values) for a in self.arguments.values()}

    def _with_room(self, a: Argument, values: dict[str, Any]) -> Any:
        if a.use == "work":
            return _UNUSED
        if not a.size:
            return values.get(a.name, {"real": 0.0, "text": " " * 40}.get(a.type, 0))
        size = _formula(a.size)(values)
        if size >= _LARGEST:
            raise ValueError(f"{self.name} would need {size} elements in {a.name}: too many")
        if a.name not in values:
            if a.use == "either" and a.type == "real":
                raise TypeError(f"{self.name} needs {a.name}")
            return np.zeros(max(size, 1), np.float64 if a.type == "real" else np.int32)
        array = values[a.name]
        if array.size < size:
            raise ValueError(f"{a.name} has {array.size} elements, but {self.name} needs {size}")
        return array if a.use == "in" or array.flags.writeable else array.copy()

    def __call__(self, *in_order: Any, ifail: int = 0, **named: Any) -> Result:
        if "ifail" in self.arguments and len(in_order) == len(self.arguments):
            *all_but_ifail, ifail = in_order
            in_order = tuple(all_but_ifail)
        values = self.complete(*in_order, **named)
        words: list[Any] = []
        lengths, scalars, raised = [], {}, []  # type: ignore[var-annotated]
        for a in self.arguments.values():
            value = 1 if a.name == "ifail" else values[a.name]
            if a.size:
                words.append(address(value))
            elif a.type == "callback":
                words.append(_monitor(value, raised))
            else:
                if isinstance(value, str):
                    lengths.append(ctypes.c_size_t(len(value)))
                    cell: Any = ctypes.create_string_buffer(value.encode())
                else:
                    cell = ctypes.c_double(value) if a.type == "real" else ctypes.c_int(value)
                words.append(ctypes.byref(cell))
                if a.use != "in":
                    scalars[a.name] = cell
        entry_point(self.name)(*words, *lengths)
        if heard.records:
            report(1 if raised else operator.index(ifail))
        if raised:
            raise raised[0]
        for name, cell in scalars.items():
            is_text = isinstance(cell.value, bytes)
            values[name] = cell.value.decode().rstrip() if is_text else cell.value
        return Result(**values)


def _monitor(monit: Any, raised: list[BaseException]) -> Any:
    """That of e02gbf, the only callback. An exception waits until the routine has returned."""
    def forward(n: Any, x: Any, niter: Any, k: Any, el1n: Any) -> None:
        try:
            if not raised:
                monit(n[0], np.array(x[:n[0]]), niter[0], k[0], el1n[0])
        except BaseException as error:
            raised.append(error)

    whole, real = ctypes.POINTER(ctypes.c_int), ctypes.POINTER(ctypes.c_double)
    return ctypes.CFUNCTYPE(None, whole, real, whole, whole, real)(forward) if monit else None
