"""Prepared calls for the tests, the benchmarks and the manual's picture.

knotwork.nag fills in the counts, lengths and outputs. These functions only spare their callers the
options, and take a spline or an earlier call as one argument. KNOTWORK_LIBRARY names the library.
"""

import ctypes
from typing import Any

import numpy as np

from fortran import Call, Reals

# Knotwork follows the thread count of an OpenMP runtime that the program has loaded before it.
set_threads = ctypes.CDLL("libgomp.so.1", ctypes.RTLD_GLOBAL).omp_set_num_threads

from knotwork import _library, nag  # noqa: E402

library = _library.library

Spline = tuple[Reals, Reals, Reals]  # x knots, y knots, coefficients
Curve = tuple[Reals, Reals]  # knots, coefficients

UNUSED = np.zeros(1)
ONE = np.array([2.0])  # as a Chebyshev series


def prepared(name: str, earlier: Call | None = None, shared: str = "", /, **given: Any) -> Call:
    """It also takes the `shared` arguments of an earlier call. IFAIL is 0 unless it is given."""
    given |= {argument: earlier[argument] for argument in shared.split() if earlier}
    return Call(getattr(library, name + "_"), **getattr(nag, name).complete(**given))


def franke(x: Reals, y: Reals) -> Reals:
    """Franke's test function on the unit square."""
    u, v = 9 * x, 9 * y
    values: Reals = (0.75 * np.exp(-((u - 2) ** 2 + (v - 2) ** 2) / 4)
                     + 0.75 * np.exp(-(u + 1) ** 2 / 49 - (v + 1) / 10)
                     + 0.5 * np.exp(-((u - 7) ** 2 + (v - 3) ** 2) / 4)
                     - 0.2 * np.exp(-(u - 4) ** 2 - (v - 7) ** 2))
    return values


def e01daf(x: Reals, y: Reals, f: Reals) -> Call:
    return prepared("e01daf", x=x, y=y, f=f)


def e02zaf(x: Reals, y: Reals, x_knots: Reals, y_knots: Reals) -> Call:
    """Takes the interior knots."""
    return prepared("e02zaf", lamda=np.pad(x_knots, 4), mu=np.pad(y_knots, 4), x=x, y=y)


def e02daf(sort: Call, f: Reals, w: Reals, eps: float) -> Call:
    return prepared("e02daf", sort, "x y lamda mu point", f=f, w=w, eps=eps)


def e02def(spline: Spline, x: Reals, y: Reals) -> Call:
    return prepared("e02def", x=x, y=y, lamda=spline[0], mu=spline[1], c=spline[2])


def e02dff(spline: Spline, x: Reals, y: Reals) -> Call:
    return prepared("e02dff", x=x, y=y, lamda=spline[0], mu=spline[1], c=spline[2])


def e02dcf(x: Reals, y: Reals, f: Reals, s: float, nxest: int, nyest: int) -> Call:
    return prepared("e02dcf", start="C", x=x, y=y, f=f, s=s, nxest=nxest, nyest=nyest, ifail=1)


def e02ddf(x: Reals, y: Reals, f: Reals, w: Reals, s: float, nxest: int, nyest: int) -> Call:
    return prepared("e02ddf", start="C", x=x, y=y, f=f, w=w, s=s, nxest=nxest, nyest=nyest,
                    lwrk=2**31 - 1, ifail=1)


def spline_of(fit: Call) -> Spline:
    """The result of e02dcf or e02ddf."""
    nx, ny = fit["nx"], fit["ny"]
    return fit["lamda"][:nx], fit["mu"][:ny], fit["c"][:(nx - 4) * (ny - 4)]


def e02jdf(x: Reals, y: Reals, f: Reals, cells: int, options: list[str]) -> Call:
    state = prepared("e02zkf", optstr="Initialize = e02jdf")()
    for option in options:
        prepared("e02zkf", state, "iopts opts", optstr=option)()
    return prepared("e02jdf", state, "iopts opts", x=x, y=y, f=f, lsminp=20, lsmaxp=100,
                    nxcels=cells, nycels=cells)


def e02jef(fit: Call, x: Reals, y: Reals) -> Call:
    return prepared("e02jef", fit, "coefs iopts opts", xevalv=x, yevalv=y)


def e02jff(fit: Call, x: Reals, y: Reals) -> Call:
    return prepared("e02jff", fit, "coefs iopts opts", xevalm=x, yevalm=y)


def e01baf(x: Reals, y: Reals) -> Call:
    return prepared("e01baf", x=x, y=y)


def e02baf(x: Reals, y: Reals, w: Reals, knots: Reals) -> Call:
    """Takes the interior knots."""
    return prepared("e02baf", x=x, y=y, w=w, lamda=np.pad(knots, 4))


def e02bef(x: Reals, y: Reals, w: Reals, s: float, nest: int) -> Call:
    return prepared("e02bef", start="C", x=x, y=y, w=w, s=s, nest=nest, ifail=1)


def curve_of(fit: Call) -> Curve:
    """The result of e01baf or e02baf."""
    return fit["lamda"], fit["c"][:-4]


def smoothed_curve_of(fit: Call) -> Curve:
    return fit["lamda"][:fit["n"]], fit["c"][:fit["n"] - 4]


def e02bdf(curve: Curve) -> Call:
    return prepared("e02bdf", lamda=curve[0], c=curve[1])


def e02bff(curve: Curve, x: Reals, deriv: int) -> Call:
    """`s` has a row for each derivative."""
    return prepared("e02bff", start=10, lamda=curve[0], c=curve[1], deriv=deriv, x=x,
                    s=np.zeros((deriv + 1, len(x))))


def e01bef(x: Reals, f: Reals) -> Call:
    return prepared("e01bef", x=x, f=f)


def e01bff(x: Reals, f: Reals, d: Reals, px: Reals) -> Call:
    return prepared("e01bff", x=x, f=f, d=d, px=px, ifail=1)


def e01bgf(x: Reals, f: Reals, d: Reals, px: Reals) -> Call:
    return prepared("e01bgf", x=x, f=f, d=d, px=px, ifail=1)


def e01bhf(x: Reals, f: Reals, d: Reals, a: float, b: float) -> Call:
    return prepared("e01bhf", x=x, f=f, d=d, a=a, b=b, ifail=1)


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


def plain(series: Reals) -> Reals:
    """In NumPy's convention, which does not double the first coefficient along each axis."""
    series = series.copy()
    for axis in range(series.ndim):
        np.moveaxis(series, axis, 0)[0] /= 2
    return series


def e02adf(x: Reals, y: Reals, w: Reals, degree: int) -> Call:
    """Column i of `a` is the fit of degree i."""
    return prepared("e02adf", kplus1=degree + 1, x=x, y=y, w=w, a=np.zeros((degree + 1,) * 2))


def e02ahf(a: Reals, xmin: float, xmax: float) -> Call:
    return prepared("e02ahf", np1=len(a), xmin=xmin, xmax=xmax, a=a, ia1=1, iadif1=1, ladif=len(a))


def e02ajf(a: Reals, xmin: float, xmax: float, qatm1: float) -> Call:
    return prepared("e02ajf", np1=len(a), xmin=xmin, xmax=xmax, a=a, ia1=1, qatm1=qatm1, iaint1=1,
                    laint=len(a) + 1)


def e02alf(x: Reals, y: Reals, degree: int) -> Call:
    return prepared("e02alf", x=x, y=y, m=degree)


def e02caf(x: Reals, y: Reals, f: Reals, w: Reals, degrees: tuple[int, int],
           factors: tuple[Reals, Reals] = (ONE, ONE)) -> Call:
    """x, f and w have a row for each line, whose range is from -1 to 1."""
    (n, m), (k, l) = x.shape, degrees
    return prepared("e02caf", m=np.full(n, m), k=k, l=l, x=x, y=y, f=f, w=w, nux=factors[0],
                    nuy=factors[1], a=np.zeros((k + 1, l + 1)), xmin=-np.ones(n), xmax=np.ones(n))


def e02cbf(a: Reals, x: Reals, y: float) -> Call:
    """Both ranges are from -1 to 1."""
    return prepared("e02cbf", mfirst=1, k=len(a) - 1, l=a.shape[1] - 1, x=x, xmin=-1.0, xmax=1.0,
                    y=y, ymin=-1.0, ymax=1.0, a=a)


def e01eaf(x: Reals, y: Reals) -> Call:
    return prepared("e01eaf", x=x, y=y, ifail=1)


def e01ebf(mesh: Call, f: Reals, px: Reals, py: Reals) -> Call:
    return prepared("e01ebf", mesh, "x y triang", f=f, px=px, py=py, ifail=1)


def e01saf(x: Reals, y: Reals, f: Reals) -> Call:
    return prepared("e01saf", x=x, y=y, f=f, ifail=1)


def e01sbf(fit: Call, px: Reals, py: Reals) -> Call:
    """It takes the first point. A loop in C can move through the rest."""
    arguments = nag.e01sbf.complete(**{name: fit[name] for name in "x y f triang grads".split()},
                                    px=0, py=0, ifail=1)
    arguments.update(px=px, py=py, pf=np.zeros(len(px)))
    return Call(library.e01sbf_, **arguments)


def e01zmf(nodes: Reals, f: Reals, nw: int = 0, nq: int = 0) -> Call:
    """`nodes` has a row for each."""
    return prepared("e01zmf", x=nodes, f=f, nw=nw, nq=nq, ifail=1)


def e01znf(fit: Call, points: Reals) -> Call:
    return prepared("e01znf", fit, "x f iq rq", xe=points, qx=np.zeros(points.shape), ifail=1)


def e01sgf(x: Reals, y: Reals, f: Reals) -> Call:
    return prepared("e01sgf", x=x, y=y, f=f, nw=0, nq=0, ifail=1)


def e01shf(fit: Call, u: Reals, v: Reals) -> Call:
    return prepared("e01shf", fit, "x y f iq rq", u=u, v=v, ifail=1)


def e01sef(x: Reals, y: Reals, f: Reals, radius: float = 0.0) -> Call:
    return prepared("e01sef", x=x, y=y, f=f, rnw=radius, rnq=radius, nw=0, nq=0, ifail=1)


def e02gaf(a: Reals, b: Reals) -> Call:
    m, n = a.shape
    return prepared("e02gaf", m=m, a=np.pad(a.T, (0, 2), constant_values=np.nan), lda=m + 2,
                    b=b.copy(), nplus2=n + 2, toler=0.0, ifail=1)


def e02gbf(a: Reals, b: Reals, c: Reals, d: Reals) -> Call:
    """Subject to c x >= d. The monitor is never called."""
    m, n = a.shape
    return prepared("e02gbf", m=m, n=n, e=np.vstack([a, c]), lde=n, f=np.append(b, d), mxs=0,
                    iprint=-1, ifail=1)


def e02gcf(a: Reals, b: Reals) -> Call:
    m, n = a.shape
    return prepared("e02gcf", m=m, n=n, sda=m + 1, lda=n + 3, b=b.copy(), tol=0.0, ifail=1,
                    a=np.pad(a, ((0, 1), (0, 3)), constant_values=np.nan))


def e01aef(x: Reals, ip: Reals, y: Reals, xmin: float, xmax: float) -> Call:
    return prepared("e01aef", xmin=xmin, xmax=xmax, x=x, y=y, ip=ip, itmin=0, itmax=0, ifail=1)


def e02agf(points: tuple[Reals, Reals, Reals], fixed: Call, degree: int) -> Call:
    """`fixed` is a call of e01aef."""
    (x, y, w), terms = points, degree + 1
    return prepared("e02agf", fixed, "xmin xmax ip", kplus1=terms, x=x, y=y, w=w, xf=fixed["x"],
                    yf=fixed["y"], a=np.zeros((terms, terms)), ifail=1)


def e02aff(f: Reals) -> Call:
    return prepared("e02aff", f=f, ifail=1)


def e01abf(table: Reals, p: float) -> Call:
    return prepared("e01abf", n=len(table) // 2, p=p, a=table, ifail=1)


def e01raf(x: Reals, f: Reals) -> Call:
    return prepared("e01raf", x=x, f=f, ifail=1)


def e01rbf(fit: Call, x: float) -> Call:
    return prepared("e01rbf", fit, "m a u", x=x, ifail=1)


def e02raf(c: Reals, ia: int, ib: int) -> Call:
    return prepared("e02raf", ia=ia, ib=ib, c=c, ifail=1)


def e02rbf(a: Reals, b: Reals, x: float) -> Call:
    return prepared("e02rbf", a=a, b=b, x=x, ifail=1)


def e01cef(x: Reals, y: Reals, lam: float, negfor: bool = False, yfor: bool = False) -> Call:
    return prepared("e01cef", lam=lam, negfor=negfor, yfor=yfor, x=x, y=y, ifail=1)


def e01cff(curve: Call, x: Reals) -> Call:
    return prepared("e01cff", curve, "comm", x=x, ifail=1)


def e01zaf(axes: list[Reals], v: Reals, point: Reals, method: int, uniform: bool) -> Call:
    lines = np.concatenate([axis[[0, -1]] if uniform else axis for axis in axes])
    return prepared("e01zaf", narr=v.shape, uniform=uniform, axis=lines, v=v.T, point=point,
                    method=method, k=2, wf=3.0, ifail=1)
