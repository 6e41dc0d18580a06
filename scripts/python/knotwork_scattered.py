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
