"""Calls of the routines that interpolate scattered data, for the tests and benchmarks."""

from fortran import Call, Reals, integers, reals
from knotwork import library


def e01eaf(x: Reals, y: Reals) -> Call:
    return Call(library.e01eaf_, n=len(x), x=x, y=y, triang=integers(7 * len(x)), ifail=1)


def e01ebf(mesh: Call, f: Reals, px: Reals, py: Reals) -> Call:
    return Call(library.e01ebf_, m=len(px), n=len(f), x=mesh["x"], y=mesh["y"], f=f,
                triang=mesh["triang"], px=px, py=py, pf=reals(len(px)), ifail=1)


def e01saf(x: Reals, y: Reals, f: Reals) -> Call:
    return Call(library.e01saf_, m=len(x), x=x, y=y, f=f, triang=integers(7 * len(x)),
                grads=reals(2 * len(x)), ifail=1)


def e01sbf(fit: Call, px: Reals, py: Reals) -> Call:
    """It takes the first point. A loop in C can move through the rest."""
    return Call(library.e01sbf_, **{name: fit[name] for name in "m x y f triang grads".split()},
                px=px, py=py, pf=reals(len(px)), ifail=1)


def e01zmf(nodes: Reals, f: Reals, nw: int = 0, nq: int = 0) -> Call:
    """`nodes` has a row for each."""
    m, d = nodes.shape
    return Call(library.e01zmf_, d=d, m=m, x=nodes, f=f, nw=nw, nq=nq, iq=integers(2 * m + 1),
                rq=reals((d + 1) * (d + 2) // 2 * m + 2 * d + 1), ifail=1)


def e01znf(fit: Call, points: Reals) -> Call:
    return Call(library.e01znf_, **{name: fit[name] for name in "d m x f iq rq".split()},
                n=len(points), xe=points, q=reals(len(points)),
                qx=reals(points.size).reshape(points.shape), ifail=1)


def e01sgf(x: Reals, y: Reals, f: Reals) -> Call:
    m = len(f)
    return Call(library.e01sgf_, m=m, x=x, y=y, f=f, nw=0, nq=0, iq=integers(2 * m + 1),
                liq=2 * m + 1, rq=reals(6 * m + 5), lrq=6 * m + 5, ifail=1)


def e01shf(fit: Call, u: Reals, v: Reals) -> Call:
    return Call(library.e01shf_, **{name: fit[name] for name in "m x y f iq liq rq lrq".split()},
                n=len(u), u=u, v=v, q=reals(len(u)), qx=reals(len(u)), qy=reals(len(u)), ifail=1)


def e01sef(x: Reals, y: Reals, f: Reals, radius: float = 0.0) -> Call:
    return Call(library.e01sef_, m=len(f), x=x, y=y, f=f, rnw=radius, rnq=radius, nw=0, nq=0,
                fnodes=reals(5 * len(f)), minnq=0, wrk=reals(1), ifail=1)
