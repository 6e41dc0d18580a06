"""The FITPACK routines inside SciPy, called directly.

SciPy's own wrappers offer no warm start for grids, and add time that is not FITPACK's.
"""

import ctypes
from typing import Any, Callable

import numpy as np
from scipy.interpolate import dfitpack

from fortran import Call, Reals, integers, reals


def _routine(wrapper: Any) -> Callable[..., Any]:
    address_of = ctypes.pythonapi.PyCapsule_GetPointer
    address_of.restype = ctypes.c_void_p
    address_of.argtypes = [ctypes.py_object, ctypes.c_char_p]
    return ctypes.CFUNCTYPE(None)(address_of(wrapper._cpointer, None))


SURFIT = _routine(dfitpack.surfit_smth)
REGRID = _routine(dfitpack.regrid_smth)
BISPEV = _routine(dfitpack.bispev)
CURFIT = _routine(dfitpack.curfit)


def curfit(x: Reals, y: Reals, w: Reals, s: float, nest: int) -> Call:
    """A cubic cold start."""
    lwrk = 4 * len(x) + 16 * nest
    return Call(CURFIT, iopt=0, m=len(x), x=x, y=y, w=w, xb=float(x[0]), xe=float(x[-1]), k=3, s=s,
                nest=nest, n=0, t=reals(nest), c=reals(nest), fp=0.0, wrk=reals(lwrk), lwrk=lwrk,
                iwrk=integers(nest), ier=0)


def curfit_on_knots(x: Reals, y: Reals, w: Reals, knots: Reals) -> Call:
    """Least squares on these interior knots."""
    call = curfit(x, y, w, 0.0, len(knots) + 8)
    call["iopt"], call["n"], call["t"] = -1, len(knots) + 8, np.pad(knots, 4)
    return call


def curve_of(fit: Call) -> tuple[Reals, Reals]:
    return fit["t"][:fit["n"]], fit["c"][:fit["n"] - 4]


def surfit(x: Reals, y: Reals, z: Reals, w: Reals, s: float, degrees: tuple[int, int],
           caps: tuple[int, int], eps: float, routine: Callable[..., Any] = SURFIT,
           real: type = np.float64) -> Call:
    """A cold start on the data's bounding box. PDA_SURFIT takes the same arguments."""
    (kx, ky), (nxest, nyest), m = degrees, caps, len(x)
    u, v, most = nxest - kx - 1, nyest - ky - 1, max(caps)
    bx, by = kx * v + ky + 1, ky * u + kx + 1
    b1, b2 = (bx, bx + v - ky) if bx <= by else (by, by + u - kx)
    lwrk1 = (u * v * (2 + b1 + b2) + b2 + 1
             + 2 * (u + v + (max(degrees) + 1) * (m + most) + most - kx - ky))
    lwrk2 = u * v * (b2 + 1) + b2
    kwrk = m + (u - kx) * (v - ky)
    # FITPACK exchanges x and y in place while it works.
    return Call(routine, real, iopt=0, m=m, x=x.copy(), y=y.copy(), z=z, w=w, xb=float(x.min()),
                xe=float(x.max()), yb=float(y.min()), ye=float(y.max()), kx=kx, ky=ky, s=s,
                nxest=nxest, nyest=nyest, nmax=most, eps=eps, nx=0, tx=reals(most), ny=0,
                ty=reals(most), c=reals(u * v), fp=0.0, wrk1=reals(lwrk1), lwrk1=lwrk1,
                wrk2=reals(lwrk2), lwrk2=lwrk2, iwrk=integers(kwrk), kwrk=kwrk, ier=0)


def give_knots(call: Call, x_knots: Reals, y_knots: Reals) -> Call:
    """Turns a call of surfit into least squares on these interior knots."""
    call["iopt"] = -1
    for axis, knots in (("x", x_knots), ("y", y_knots)):
        order = call["k" + axis] + 1
        call["n" + axis] = len(knots) + 2 * order
        call["t" + axis][order:order + len(knots)] = knots
    return call


def regrid(x: Reals, y: Reals, z: Reals, s: float, nxest: int, nyest: int) -> Call:
    """A bicubic cold start."""
    mx, my = len(x), len(y)
    lwrk = 4 + nxest * (my + 11) + nyest * 11 + 4 * (mx + my) + max(my, nxest)
    kwrk = 3 + mx + my + nxest + nyest
    return Call(REGRID, iopt=0, mx=mx, x=x, my=my, y=y, z=z, xb=float(x[0]), xe=float(x[-1]),
                yb=float(y[0]), ye=float(y[-1]), kx=3, ky=3, s=s, nxest=nxest, nyest=nyest, nx=0,
                tx=reals(nxest), ny=0, ty=reals(nyest), c=reals((nxest - 4) * (nyest - 4)), fp=0.0,
                wrk=reals(lwrk), lwrk=lwrk, iwrk=integers(kwrk), kwrk=kwrk, ier=0)


def spline_of(fit: Call) -> tuple[Reals, Reals, Reals]:
    nx, ny = fit["nx"], fit["ny"]
    return fit["tx"][:nx], fit["ty"][:ny], fit["c"][:(nx - fit["kx"] - 1) * (ny - fit["ky"] - 1)]


def bispev(spline: tuple[Reals, Reals, Reals], degrees: tuple[int, int], x: Reals,
           y: Reals) -> Call:
    (tx, ty, c), (kx, ky), mx, my = spline, degrees, len(x), len(y)
    lwrk = mx * (kx + 1) + my * (ky + 1)
    return Call(BISPEV, tx=tx, nx=len(tx), ty=ty, ny=len(ty), c=c, kx=kx, ky=ky, x=x, mx=mx,
                y=y, my=my, z=reals(mx * my), wrk=reals(lwrk), lwrk=lwrk, iwrk=integers(mx + my),
                kwrk=mx + my, ier=0)
