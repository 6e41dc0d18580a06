"""Knotwork's routines for polynomials, in the manner of knotwork.py."""

import numpy as np

from fortran import Call, Reals, reals
from knotwork import UNUSED, library

ONE = np.array([2.0])


def plain(series: Reals) -> Reals:
    """In NumPy's convention, which does not double the first coefficient along each axis."""
    series = series.copy()
    for axis in range(series.ndim):
        np.moveaxis(series, axis, 0)[0] /= 2
    return series


def e02adf(x: Reals, y: Reals, w: Reals, degree: int) -> Call:
    """Column i of `a` is the fit of degree i."""
    terms = degree + 1
    return Call(library.e02adf_, m=len(x), kplus1=terms, lda=terms, x=x, y=y, w=w, work1=UNUSED,
                work2=UNUSED, a=np.zeros((terms, terms)), s=reals(terms), ifail=0)


def e02ahf(a: Reals, xmin: float, xmax: float) -> Call:
    return Call(library.e02ahf_, np1=len(a), xmin=xmin, xmax=xmax, a=a, ia1=1, la=len(a), patm1=0.0,
                adif=reals(len(a)), iadif1=1, ladif=len(a), ifail=0)


def e02ajf(a: Reals, xmin: float, xmax: float, qatm1: float) -> Call:
    return Call(library.e02ajf_, np1=len(a), xmin=xmin, xmax=xmax, a=a, ia1=1, la=len(a),
                qatm1=qatm1, aintc=reals(len(a) + 1), iaint1=1, laint=len(a) + 1, ifail=0)


def e02alf(x: Reals, y: Reals, degree: int) -> Call:
    return Call(library.e02alf_, n=len(x), x=x, y=y, m=degree, a=reals(degree + 1), ref=0.0,
                ifail=0)


def e02caf(x: Reals, y: Reals, f: Reals, w: Reals, degrees: tuple[int, int],
           factors: tuple[Reals, Reals] = (ONE, ONE)) -> Call:
    """x, f and w have a row for each line, whose range is from -1 to 1."""
    (n, m), (k, l) = x.shape, degrees
    return Call(library.e02caf_, m=np.full(n, m), n=n, k=k, l=l, x=x, y=y, f=f, w=w, mtot=x.size,
                a=np.zeros((k + 1, l + 1)), na=(k + 1) * (l + 1), xmin=-np.ones(n), xmax=np.ones(n),
                nux=factors[0], inuxp1=len(factors[0]), nuy=factors[1], inuyp1=len(factors[1]),
                work=UNUSED, nwork=x.size, ifail=0)


def e02cbf(a: Reals, x: Reals, y: float) -> Call:
    """Both ranges are from -1 to 1."""
    return Call(library.e02cbf_, mfirst=1, mlast=len(x), k=len(a) - 1, l=a.shape[1] - 1, x=x,
                xmin=-1.0, xmax=1.0, y=y, ymin=-1.0, ymax=1.0, ff=reals(len(x)), a=a, na=a.size,
                work=UNUSED, nwork=len(a), ifail=0)
