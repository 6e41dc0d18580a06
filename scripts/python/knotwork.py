"""Knotwork's Fortran routines, for the benchmarks, the comparisons and the manual's picture.

Each function prepares a Call with the documented workspace. The environment variable
KNOTWORK_LIBRARY names libknotwork.so.
"""

import ctypes
import os

import numpy as np

from fortran import Call, Reals, integers, reals

# Knotwork follows the thread count of an OpenMP runtime that the program has loaded before it.
set_threads = ctypes.CDLL("libgomp.so.1", ctypes.RTLD_GLOBAL).omp_set_num_threads
library = ctypes.CDLL(os.environ["KNOTWORK_LIBRARY"])

Spline = tuple[Reals, Reals, Reals]  # x knots, y knots, coefficients

UNUSED = reals(1)  # Knotwork never touches workspace


def franke(x: Reals, y: Reals) -> Reals:
    """Franke's test function on the unit square."""
    u, v = 9 * x, 9 * y
    values: Reals = (0.75 * np.exp(-((u - 2) ** 2 + (v - 2) ** 2) / 4)
                     + 0.75 * np.exp(-(u + 1) ** 2 / 49 - (v + 1) / 10)
                     + 0.5 * np.exp(-((u - 7) ** 2 + (v - 3) ** 2) / 4)
                     - 0.2 * np.exp(-(u - 4) ** 2 - (v - 7) ** 2))
    return values


def e01daf(x: Reals, y: Reals, f: Reals) -> Call:
    return Call(library.e01daf_, mx=len(x), my=len(y), x=x, y=y, f=f, px=0, py=0,
                lamda=reals(len(x) + 4), mu=reals(len(y) + 4), c=reals(f.size), wrk=UNUSED, ifail=0)


def e02zaf(x: Reals, y: Reals, x_knots: Reals, y_knots: Reals) -> Call:
    """Takes the interior knots."""
    panels = (len(x_knots) + 1) * (len(y_knots) + 1)
    return Call(library.e02zaf_, px=len(x_knots) + 8, py=len(y_knots) + 8, lamda=np.pad(x_knots, 4),
                mu=np.pad(y_knots, 4), m=len(x), x=x, y=y, point=integers(len(x) + panels),
                npoint=len(x) + panels, adres=UNUSED, nadres=panels, ifail=0)


def e02daf(sort: Call, f: Reals, w: Reals, eps: float) -> Call:
    """Shares its points, knots and lists with a call of e02zaf."""
    px, py = sort["px"], sort["py"]
    nc = (px - 4) * (py - 4)
    return Call(library.e02daf_, m=len(f), px=px, py=py, x=sort["x"], y=sort["y"], f=f, w=w,
                lamda=sort["lamda"], mu=sort["mu"], point=sort["point"], npoint=sort["npoint"],
                dl=reals(nc), c=reals(nc), nc=nc, ws=UNUSED, nws=(2 * nc + 1) * (3 * py - 6) - 2,
                eps=eps, sigma=0.0, rank=0, ifail=0)


def e02def(spline: Spline, x: Reals, y: Reals) -> Call:
    lamda, mu, c = spline
    return Call(library.e02def_, m=len(x), px=len(lamda), py=len(mu), x=x, y=y, lamda=lamda, mu=mu,
                c=c, ff=reals(len(x)), wrk=UNUSED, iwrk=UNUSED, ifail=0)


def e02dff(spline: Spline, x: Reals, y: Reals) -> Call:
    lamda, mu, c = spline
    enough = 4 * (len(x) + len(y)) + len(lamda) + len(mu)
    return Call(library.e02dff_, mx=len(x), my=len(y), px=len(lamda), py=len(mu), x=x, y=y,
                lamda=lamda, mu=mu, c=c, ff=reals(len(x) * len(y)), wrk=UNUSED, lwrk=enough,
                iwrk=UNUSED, liwrk=enough, ifail=0)


def e02dcf(x: Reals, y: Reals, f: Reals, s: float, nxest: int, nyest: int) -> Call:
    mx, my = len(x), len(y)
    lwrk = 4 * (mx + my) + 11 * (nxest + nyest) + nxest * my + max(my, nxest) + 54
    return Call(library.e02dcf_, start="C", mx=mx, x=x, my=my, y=y, f=f, s=s, nxest=nxest,
                nyest=nyest, nx=0, lamda=reals(nxest), ny=0, mu=reals(nyest),
                c=reals((nxest - 4) * (nyest - 4)), fp=0.0, wrk=reals(4), lwrk=lwrk,
                iwrk=integers(3), liwrk=3 + mx + my + nxest + nyest, ifail=1)


def e02ddf(x: Reals, y: Reals, f: Reals, w: Reals, s: float, nxest: int, nyest: int) -> Call:
    plenty = 2**31 - 1
    return Call(library.e02ddf_, start="C", m=len(x), x=x, y=y, f=f, w=w, s=s, nxest=nxest,
                nyest=nyest, nx=0, lamda=reals(nxest), ny=0, mu=reals(nyest),
                c=reals((nxest - 4) * (nyest - 4)), fp=0.0, rank=0, wrk=reals(1), lwrk=plenty,
                iwrk=integers(2), liwrk=plenty, ifail=1)


def spline_of(fit: Call) -> Spline:
    """The result of e02dcf or e02ddf."""
    nx, ny = fit["nx"], fit["ny"]
    return fit["lamda"][:nx], fit["mu"][:ny], fit["c"][:(nx - 4) * (ny - 4)]


def e02jdf(x: Reals, y: Reals, f: Reals, cells: int, options: list[str]) -> Call:
    """With LSMINP 20 and LSMAXP 100, and room for any surface."""
    iopts, opts = integers(100), reals(100)
    for option in ["Initialize = e02jdf", *options]:
        Call(library.e02zkf_, optstr=option, iopts=iopts, liopts=100, opts=opts, lopts=100,
             ifail=0)()
    lcoefs = 16 * (cells + 1) ** 2 + 16
    return Call(library.e02jdf_, n=len(x), x=x, y=y, f=f, lsminp=20, lsmaxp=100, nxcels=cells,
                nycels=cells, lcoefs=lcoefs, coefs=reals(lcoefs), iopts=iopts, opts=opts, ifail=0)


def e02jef(fit: Call, x: Reals, y: Reals) -> Call:
    return Call(library.e02jef_, nevalv=len(x), xevalv=x, yevalv=y, coefs=fit["coefs"],
                fevalv=reals(len(x)), iopts=fit["iopts"], opts=fit["opts"], ifail=0)


def e02jff(fit: Call, x: Reals, y: Reals) -> Call:
    return Call(library.e02jff_, nxeval=len(x), nyeval=len(y), xevalm=x, yevalm=y,
                coefs=fit["coefs"], fevalm=reals(len(x) * len(y)), iopts=fit["iopts"],
                opts=fit["opts"], ifail=0)
