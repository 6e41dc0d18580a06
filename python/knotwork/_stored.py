"""Pickles, in format 1: see doc/stored-data.md. They name nothing of NumPy's, which has changed."""

from __future__ import annotations

from typing import Any, ClassVar

import numpy as np

_FORMAT = 1


class Stored:
    """A fit whose constructor takes its `_fields`."""
    _kinds: ClassVar[dict[str, type[Stored]]] = {}
    _fields: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls) -> None:
        Stored._kinds.setdefault(cls.__name__, cls)

    def __reduce__(self) -> tuple[Any, ...]:
        fields = {name: getattr(self, name) for name in self._fields}
        for name, value in fields.items():
            if isinstance(value, np.ndarray):
                kind = "<f8" if value.dtype.kind == "f" else "<i4"
                fields[name] = {"type": kind, "shape": value.shape,
                                "bytes": value.astype(kind).tobytes()}
        return restore, (_FORMAT, type(self).__name__, fields)


def restore(format_number: int, kind: str, fields: dict[str, Any]) -> Stored:
    """Makes a fit from its pickle. Only `pickle` need call it."""
    if format_number != _FORMAT or kind not in Stored._kinds:
        raise ValueError(f"This {kind} was stored by a later release of Knotwork")
    return Stored._kinds[kind](**{
        name: np.frombuffer(value["bytes"], value["type"]).reshape(value["shape"]).copy()
        if isinstance(value, dict) else value for name, value in fields.items()})


restore.__module__ = "knotwork"  # the name that pickles hold
