"""What every function of two variables offers."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _plotting
from ._arrays import Reals, reals, whole_number, within
from ._stored import Stored

Box = tuple[tuple[float, float], tuple[float, float]]


def box_of(x: Reals, y: Reals) -> Box:
    return (float(x.min()), float(x.max())), (float(y.min()), float(y.max()))


class Surface(Stored):
    """A function on the rectangle `domain`, which is that of its data."""
    _highest_derivative = 0
    domain: Box

    def _values(self, x: Reals, y: Reals, dx: int, dy: int) -> Reals | None:
        """At one or more points in a row. None unless all lie in the domain."""
        raise NotImplementedError

    def _grid(self, x: Reals, y: Reals, dx: int, dy: int) -> Reals | None:
        """On lines that lie in the domain."""
        return self._values(np.repeat(x, len(y)), np.tile(y, len(x)), dx, dy)

    def _orders(self, dx: int, dy: int) -> tuple[int, int]:
        highest = self._highest_derivative
        return whole_number("dx", dx, 0, highest), whole_number("dy", dy, 0, highest)

    def __call__(self, x: ArrayLike, y: ArrayLike, *, dx: int = 0, dy: int = 0,
                 outside: str = "raise") -> Any:
        """The values, or their derivatives of orders `dx` and `dy`. x and y are broadcast together.

        A point beyond the domain raises ValueError, unless `outside` is "nan" or "edge".
        """
        u, v, orders = reals("x", x), reals("y", y), self._orders(dx, dy)
        if outside == "raise" and u.shape == v.shape and u.size:
            values = self._values(u.ravel(), v.ravel(), *orders)
            if values is not None:
                return values.reshape(u.shape)[()]
        (u, lost_u), (v, lost_v) = self._within(u, v, outside)
        try:
            u, v = np.broadcast_arrays(u, v)
        except ValueError:
            raise ValueError(f"x has shape {u.shape} and y {v.shape}, which do not "
                             "broadcast") from None
        values = self._values(u.flatten(), v.flatten(), *orders) if u.size else u
        return _with_gaps(values, u.shape, lost_u | lost_v)

    def grid(self, x: ArrayLike, y: ArrayLike, *, dx: int = 0, dy: int = 0,
             outside: str = "raise") -> Any:
        """The same on a grid: element [i, j] is at (x[i], y[j]). The lines may be in any order."""
        (u, lost_u), (v, lost_v) = self._within(reals("x", x, 1), reals("y", y, 1), outside)
        values = self._grid(u, v, *self._orders(dx, dy)) if u.size * v.size else np.zeros(0)
        has_gaps = lost_u.any() or lost_v.any()
        return _with_gaps(values, (len(u), len(v)), has_gaps and lost_u[:, None] | lost_v)

    def _within(self, u: Reals, v: Reals, outside: str) -> tuple[Any, Any]:
        return within("x", u, *self.domain[0], outside), within("y", v, *self.domain[1], outside)

    def plot(self, ax: Any = None) -> Any:
        """Draws it in colours on Matplotlib's axes, or on new ones, and returns those."""
        ax, (u, v) = _plotting.axes(ax), (np.linspace(*ends, 200) for ends in self.domain)
        _plotting.show_grid(ax, u, v, self.grid(u, v), "z")
        ax.set(xlabel="x", ylabel="y")
        return ax


def _with_gaps(values: Reals | None, shape: tuple[int, ...], is_lost: Any) -> Any:
    if values is None:
        raise ValueError("the values are not finite: the fit overflows, or is damaged")
    values = values.reshape(shape)
    return (np.where(is_lost, np.nan, values) if np.any(is_lost) else values)[()]
