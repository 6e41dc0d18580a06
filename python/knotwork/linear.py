"""Overdetermined linear equations, by other norms than least squares."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import nag
from ._arrays import Reals, finite


class Solution(NamedTuple):
    x: Reals
    residuals: Reals  # b - a @ x


def _system(a: ArrayLike, b: ArrayLike, names: str = "a b") -> tuple[Reals, Reals]:
    left, right = names.split()
    matrix, side = finite(left, a, 2), finite(right, b, 1)
    if len(matrix) != len(side):
        raise ValueError(f"{left} has {len(matrix)} rows, but {right} has {len(side)} entries")
    if left == "a" and not 1 <= matrix.shape[1] <= len(matrix):
        raise ValueError(f"a has shape {matrix.shape}, but it needs no fewer rows than columns")
    return matrix, side


def solve_l1(a: ArrayLike, b: ArrayLike, *, c: ArrayLike | None = None,
             d: ArrayLike | None = None) -> Solution:
    """The x with the least sum of abs(b - a @ x), subject to c @ x >= d if those are given."""
    matrix, side = _system(a, b)
    m, n = matrix.shape
    if c is None and d is None:
        done = nag.e02gaf(m=m, a=np.pad(matrix.T, (0, 2)), lda=m + 2, b=side.copy(), nplus2=n + 2,
                          toler=0.0)
        return Solution(done.x, done.b)
    if c is None or d is None:
        raise ValueError("c and d must be given together")
    rows, bounds = _system(c, d, "c d")
    if rows.shape[1] != n:
        raise ValueError(f"c has {rows.shape[1]} columns, but a has {n}")
    # e02gbf wants two unknowns and no empty equation. An equation of its own holds one more at 0.
    used = matrix.any(axis=1)
    e = np.pad(np.vstack([np.zeros((n + 1, n)), matrix[used], rows]), ((0, 0), (0, 1)))
    e[:n + 1, n] = 1
    done = nag.e02gbf(m=n + 1 + int(used.sum()), n=n + 1, e=e, lde=n + 1, mxs=0, iprint=-1,
                      f=np.concatenate([np.zeros(n + 1), side[used], bounds]), ifail=1)
    if done.ifail != 0:
        raise ValueError("no x was found that satisfies c @ x >= d: the rows may contradict each "
                         f"other, or one may be all zero (e02gbf gave code {done.ifail})")
    return Solution(done.x[:n], side - matrix @ done.x[:n])


def solve_minimax(a: ArrayLike, b: ArrayLike) -> Solution:
    """The x for which the largest of abs(b - a @ x) is least."""
    matrix, side = _system(a, b)
    m, n = matrix.shape
    done = nag.e02gcf(m=m, n=n, sda=m + 1, lda=n + 3, a=np.pad(matrix, ((0, 1), (0, 3))),
                      b=side.copy(), tol=0.0)
    return Solution(done.x, done.b)
