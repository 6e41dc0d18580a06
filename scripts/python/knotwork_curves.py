"""Knotwork's routines for curves, in the manner of knotwork.py."""

import ctypes

import numpy as np

from fortran import Call, Reals, integers, reals
from knotwork import UNUSED, library

Curve = tuple[Reals, Reals]  # knots, coefficients


def e01baf(x: Reals, y: Reals) -> Call:
    m = len(x)
    return Call(library.e01baf_, m=m, x=x, y=y, lamda=reals(m + 4), c=reals(m + 4), lck=m + 4,
                wrk=UNUSED, lwrk=6 * m + 16, ifail=0)


def e02baf(x: Reals, y: Reals, w: Reals, knots: Reals) -> Call:
    """Takes the interior knots."""
    return Call(library.e02baf_, m=len(x), ncap7=len(knots) + 8, x=x, y=y, w=w,
                lamda=np.pad(knots, 4), work1=UNUSED, work2=UNUSED, c=reals(len(knots) + 8), ss=0.0,
                ifail=0)


def e02bef(x: Reals, y: Reals, w: Reals, s: float, nest: int) -> Call:
    return Call(library.e02bef_, start="C", m=len(x), x=x, y=y, w=w, s=s, nest=nest, n=0,
                lamda=reals(nest), c=reals(nest), fp=0.0, wrk=reals(2),
                lwrk=4 * len(x) + 16 * nest + 41, iwrk=integers(2), ifail=1)


def curve_of(fit: Call) -> Curve:
    """The result of e01baf or e02baf."""
    return fit["lamda"], fit["c"][:-4]


def smoothed_curve_of(fit: Call) -> Curve:
    return fit["lamda"][:fit["n"]], fit["c"][:fit["n"] - 4]


def e02bdf(curve: Curve) -> Call:
    return Call(library.e02bdf_, ncap7=len(curve[0]), lamda=curve[0], c=curve[1], dint=0.0, ifail=0)


def e02bff(curve: Curve, x: Reals, deriv: int) -> Call:
    return Call(library.e02bff_, start=10, ncap7=len(curve[0]), lamda=curve[0], c=curve[1],
                deriv=deriv, xord=0, x=x, ixloc=integers(len(x)), nx=len(x),
                s=np.zeros((deriv + 1, len(x))), lds=len(x), iwrk=UNUSED, liwrk=0, ifail=0)


def e01bef(x: Reals, f: Reals) -> Call:
    return Call(library.e01bef_, n=len(x), x=x, f=f, d=reals(len(x)), ifail=0)


def e01bff(x: Reals, f: Reals, d: Reals, px: Reals) -> Call:
    return Call(library.e01bff_, n=len(x), x=x, f=f, d=d, m=len(px), px=px, pf=reals(len(px)),
                ifail=1)


def e01bgf(x: Reals, f: Reals, d: Reals, px: Reals) -> Call:
    return Call(library.e01bgf_, n=len(x), x=x, f=f, d=d, m=len(px), px=px, pf=reals(len(px)),
                pd=reals(len(px)), ifail=1)


def e01bhf(x: Reals, f: Reals, d: Reals, a: float, b: float) -> Call:
    return Call(library.e01bhf_, n=len(x), x=x, f=f, d=d, a=a, b=b, pint=0.0, ifail=1)


class NagSpline(ctypes.Structure):
    _fields_ = [("n", ctypes.c_int), ("lamda", ctypes.POINTER(ctypes.c_double)),
                ("c", ctypes.POINTER(ctypes.c_double)), ("init", ctypes.c_int * 2)]


class E02bec:
    """A cold start of the C function, and then warm ones. Its blocks are never freed."""

    def __init__(self, x: Reals, y: Reals, w: Reals, nest: int):
        self._data, self._nest = (x, y, w), nest
        self._spline, self._state = NagSpline(), ctypes.create_string_buffer(128)

    def fit(self, s: float) -> tuple[int, Curve, float]:
        """The code, the spline and its residual."""
        cold, warm = 1107, 1108
        fp, fail, spline = ctypes.c_double(), (ctypes.c_int * 136)(), self._spline
        library.e02bec(warm if spline.n else cold, len(self._data[0]),
                       *(ctypes.c_void_p(array.ctypes.data) for array in self._data),
                       ctypes.c_double(s), self._nest, ctypes.byref(fp), self._state,
                       ctypes.byref(spline), fail)
        knots, c = np.array(spline.lamda[:spline.n]), np.array(spline.c[:spline.n - 4])
        return fail[0], (knots, c), fp.value
