"""Calls of the linear solvers, the rational routines and their like, for tests and benchmarks."""

import numpy as np

from fortran import Call, Reals, integers, reals
from knotwork import library


def e02gaf(a: Reals, b: Reals) -> Call:
    m, n = a.shape
    return Call(library.e02gaf_, m=m, a=np.pad(a.T, (0, 2), constant_values=np.nan), lda=m + 2,
                b=b.copy(), nplus2=n + 2, toler=0.0, x=reals(n), resid=0.0, irank=0, iter=0,
                iwork=0, ifail=1)


def e02gbf(a: Reals, b: Reals, c: Reals, d: Reals) -> Call:
    """Subject to c x >= d. The monitor is never called."""
    (m, n), mpl = a.shape, len(b) + len(d)
    return Call(library.e02gbf_, m=m, n=n, mpl=mpl, e=np.vstack([a, c]), lde=n, f=np.append(b, d),
                x=reals(n), mxs=0, monit=0, iprint=-1, k=0, el1n=0.0, indx=integers(mpl), w=0.0,
                iw=3 * mpl + 5 * n + n * n + (n + 1) * (n + 2) // 2, ifail=1)


def e02gcf(a: Reals, b: Reals) -> Call:
    m, n = a.shape
    return Call(library.e02gcf_, m=m, n=n, sda=m + 1, lda=n + 3,
                a=np.pad(a, ((0, 1), (0, 3)), constant_values=np.nan), b=b.copy(), tol=0.0,
                relerr=0.0, x=reals(n), resmax=0.0, irank=0, iter=0, ifail=1)


def e01aef(x: Reals, ip: Reals, y: Reals, xmin: float, xmax: float) -> Call:
    n, room = len(y), 13 * len(y) + 7
    return Call(library.e01aef_, m=len(x), xmin=xmin, xmax=xmax, x=x, y=y, ip=ip, n=n, itmin=0,
                itmax=0, a=reals(n), wrk=reals(room), lwrk=room, iwrk=0, liwrk=room, ifail=1)


def e02agf(points: tuple[Reals, Reals, Reals], fixed: Call, degree: int) -> Call:
    """`fixed` is a call of e01aef."""
    (x, y, w), terms = points, degree + 1
    room = 4 * len(x) + 19 * terms + 12
    return Call(library.e02agf_, m=len(x), kplus1=terms, lda=terms, xmin=fixed["xmin"],
                xmax=fixed["xmax"], x=x, y=y, w=w, mf=fixed["m"], xf=fixed["x"], yf=fixed["y"],
                lyf=fixed["n"], ip=fixed["ip"], a=reals(terms**2).reshape(terms, terms),
                s=reals(terms), np1=0, wrk=reals(room), lwrk=room, iwrk=0, liwrk=room, ifail=1)


def e02aff(f: Reals) -> Call:
    return Call(library.e02aff_, nplus1=len(f), f=f, a=reals(len(f)), ifail=1)


def e01abf(table: Reals, p: float) -> Call:
    return Call(library.e01abf_, n=len(table) // 2, p=p, a=table, g=reals(len(table) + 1), n1=0,
                n2=0, ifail=1)


def e01raf(x: Reals, f: Reals) -> Call:
    n = len(x)
    return Call(library.e01raf_, n=n, x=x, f=f, m=0, a=reals(n), u=reals(n), iw=0, ifail=1)


def e01rbf(fit: Call, x: float) -> Call:
    return Call(library.e01rbf_, m=fit["m"], a=fit["a"], u=fit["u"], x=x, f=0.0, ifail=1)


def e02raf(c: Reals, ia: int, ib: int) -> Call:
    return Call(library.e02raf_, ia=ia, ib=ib, c=c, ic=len(c), a=reals(ia), b=reals(ib), w=0.0,
                jw=ib * (2 * ib + 3), ifail=1)


def e02rbf(a: Reals, b: Reals, x: float) -> Call:
    return Call(library.e02rbf_, a=a, ia=len(a), b=b, ib=len(b), x=x, ans=0.0, ifail=1)


def e01cef(x: Reals, y: Reals, lam: float, negfor: bool = False, yfor: bool = False) -> Call:
    return Call(library.e01cef_, n=len(x), lam=lam, negfor=negfor, yfor=yfor, x=x, y=y,
                comm=reals(4 * len(x) + 10), ifail=1)


def e01cff(curve: Call, x: Reals) -> Call:
    return Call(library.e01cff_, m=len(x), x=x, val=reals(len(x)), fwd=reals(len(x)),
                comm=curve["comm"], ifail=1)


def e01zaf(axes: list[Reals], v: Reals, point: Reals, method: int, uniform: bool) -> Call:
    lines = np.concatenate([axis[[0, -1]] if uniform else axis for axis in axes])
    return Call(library.e01zaf_, d=v.ndim, narr=np.array(v.shape), uniform=uniform, axis=lines,
                lx=len(lines), v=v.T, point=point, method=method, k=2, wf=3.0, ans=0.0, ifail=1)
