"""From whatever a caller passes to the arrays that the library takes."""

from __future__ import annotations

import contextlib
import ctypes
import functools
import operator
from typing import Any, Iterator

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._library import NagError

Reals = NDArray[Any]

_MOST_ELEMENTS = 2**31 - 2


def reals(name: str, given: ArrayLike, dimensions: int | None = None) -> Reals:
    """As doubles, with the last index running fastest. Masked entries become NaN."""
    if type(given) is np.ndarray and given.dtype == np.float64 and given.flags.c_contiguous:
        array = given
    else:
        try:
            array = np.asanyarray(given)
            if array.dtype.kind not in "biufO":
                raise TypeError(f"it holds {array.dtype.name}")
            if isinstance(array, np.ma.MaskedArray):
                array = np.where(array.mask, np.nan, array.data)
            array = np.asarray(array, np.float64, "C")
        except (TypeError, ValueError, OverflowError) as error:
            raise ValueError(f"{name} must hold real numbers: {error}") from None
    if dimensions is not None and array.ndim != dimensions:
        raise ValueError(f"{name} has shape {array.shape}, but it must have {dimensions} "
                         f"dimension{'s' * (dimensions != 1)}")
    if array.size > _MOST_ELEMENTS:
        raise ValueError(f"{name} has {array.size} entries, but the limit is {_MOST_ELEMENTS}")
    return array


def address(array: Any) -> Any:
    """The first way is three times as quick, but needs an array that can be written."""
    try:
        return ctypes.byref(ctypes.c_char.from_buffer(array))
    except (TypeError, ValueError):
        return ctypes.c_void_p(array.ctypes.data)


def whole_number(name: str, given: Any, least: int, most: int = _MOST_ELEMENTS) -> int:
    try:
        if least <= operator.index(given) <= most:
            return operator.index(given)
    except TypeError:
        pass
    limits = f"from {least} to {most}" if most < _MOST_ELEMENTS else f"of at least {least}"
    raise ValueError(f"{name} = {given!r}, but it must be an integer {limits}")


def require(name: str, array: Reals, holds: Any, rule: str) -> None:
    """Names the first entry for which a condition does not hold."""
    if not np.all(holds):
        place = np.unravel_index(np.argmin(np.broadcast_to(holds, array.shape)), array.shape)
        index = f"[{', '.join(str(int(i)) for i in place)}]" if place else ""
        raise ValueError(f"{name}{index} = {float(array[place])!r}, but {rule}") from None


def finite(name: str, given: ArrayLike, dimensions: int | None = None) -> Reals:
    array = reals(name, given, dimensions)
    require(name, array, np.isfinite(array), "it must be finite")
    return array


@functools.lru_cache(maxsize=1)
def _kept_ones(count: int) -> Reals:
    return np.ones(count)


def _unit_weights(count: int) -> Reals:
    """Filling fresh memory takes as long as a curve fit, so the last ones are kept, up to 32 MB."""
    return _kept_ones(count) if count <= 4_000_000 else np.ones(count)


class Points:
    """Arrays of one shape with an entry for each point, less the points that any of them masks."""

    def __init__(self, **given: ArrayLike | None):
        self._given = {name: reals(name, array) for name, array in given.items()
                       if array is not None}
        first, shape = next((name, array.shape) for name, array in self._given.items())
        self._masked: Any = False
        for name, array in self._given.items():
            if array.shape != shape:
                raise ValueError(f"{name} has shape {array.shape}, but {first} has shape {shape}")
            if isinstance(given[name], np.ma.MaskedArray):
                self._masked = self._masked | np.ma.getmaskarray(given[name])  # type: ignore
        self._kept = np.flatnonzero(~self._masked) if np.any(self._masked) else None
        self.arrays = [array.ravel() if self._kept is None else array.ravel()[self._kept]
                       for array in self._given.values()]

    def __len__(self) -> int:
        return len(self.arrays[0])

    def with_weights(self) -> list[Reals]:
        return self.arrays if "w" in self._given else [*self.arrays, _unit_weights(len(self))]

    def need(self, count: int, distinct: int | None = None) -> None:
        found = len(self) if distinct is None else distinct
        if found < count:
            kind = "points" if found == len(self) else "distinct points with a weight"
            raise ValueError(f"{next(iter(self._given))} has {found} {kind}, but this fit needs at "
                             f"least {count}")

    def entry(self, point: int) -> int:
        """Its place among those that were given."""
        return int(point if self._kept is None else self._kept[point])

    def check(self) -> None:
        for name, array in self._given.items():
            require(name, array, np.isfinite(array) | self._masked, "it must be finite")
            if name == "w":
                require(name, array, (array >= 0) | self._masked, "it must not be negative")

    @contextlib.contextmanager
    def explained(self) -> Iterator[None]:
        """The library checks a large fit's data anyway, so they are searched only if it refuses."""
        try:
            yield
        except NagError:
            self.check()
            raise


def within(name: str, array: Reals, lower: float, upper: float,
           outside: str) -> tuple[Reals, Any]:
    """Returns the points moved into the domain, and which of them are to give NaN."""
    inside = (array >= lower) & (array <= upper)
    if outside == "raise":
        require(name, array, inside, f"the fit covers {float(lower)!r} to {float(upper)!r}. Give "
                'outside="nan" or outside="edge" to allow that')
    elif outside not in ("nan", "edge"):
        raise ValueError(f'outside = {outside!r}, but it must be "raise", "nan" or "edge"')
    is_nan = np.isnan(array)
    return np.clip(np.where(is_nan, lower, array), lower, upper), (
        is_nan if outside == "edge" else ~inside)
