"""Where to turn for a routine that Knotwork lacks."""

import re
from typing import Optional

from . import names
from .installation import Installation

_BY_ROUTINE = {
    "d02bjf": "integrates ODEs until a function is zero. Use ODEPACK's DLSODAR",
    "e01acf": "gives a bicubic spline's value. Use Knotwork's e01daf and then e02def",
    "e01adf": "gives a cubic spline's value. Use Knotwork's e01baf and then e02bbf",
    "e01sac": "interpolates scattered points. Use Knotwork's e01sjc or e01sgc",
    "e01sbc": "evaluates that interpolant. Use Knotwork's e01skc or e01shc",
    "e01szc": "frees that interpolant. Delete the call: e01sjc and e01sgc allocate nothing",
    "e04gef": "solves nonlinear least squares, given first derivatives. Use MINPACK's LMDER1",
    "e04hff": "solves nonlinear least squares, given second derivatives. MINPACK's LMDER1 needs "
              "only the first",
    "f04amf": "solves linear least squares of full rank. Use LAPACK's DGELS",
    "f04jaf": "gives the least-squares solution of least norm. Use LAPACK's DGELSS",
    "m01ajf": "sorts reals into ascending order. Use Knotwork's m01caf",
}

_WHERE = {library: f"apt install {package}" for library, package in dict(
    GSL="libgsl-dev", MINPACK="minpack-dev", FFTW="libfftw3-dev", SUNDIALS="libsundials-dev",
    PETSc="petsc-dev", Gmsh="gmsh", NLopt="libnlopt-dev", Ipopt="coinor-libipopt-dev",
    LAPACK="liblapack-dev", BLAS="libblas-dev", SuiteSparse="libsuitesparse-dev",
    ARPACK="libarpack2-dev", libRmath="r-mathlib", R="r-base", leaps="r-cran-leaps",
    GLPK="libglpk-dev", PLplot="libplplot-dev").items()}
_WHERE.update(QUADPACK="netlib.org/quadpack", ODEPACK="netlib.org/odepack",
              FITPACK="netlib.org/dierckx")

_SHORT_NAMES = {"nag_2d_scat_interpolant": "e01sac", "nag_2d_scat_eval": "e01sbc",
                "nag_2d_scat_free": "e01szc"}

# The fifth letter of a complex routine follows from that of the real one.
_REAL_LETTERS, _COMPLEX_LETTERS = "abcdefghjklm", "npqrstuvwxyz"

# In F07 the fourth letter is the kind of matrix, and the fifth the operation.
_MATRICES = dict(a="ge", b="gb", c="gt", f="po", g="pp", h="pb", j="pt", m="sy", p="sp", t="tr",
                 u="tp", v="tb")
_COMPLEX_MATRICES = {**_MATRICES, "m": "he", "n": "sy", "p": "hp", "q": "sp"}
_OPERATIONS = dict(a="sv", b="svx", d="trf", e="trs", f="equ", g="con", h="rfs", j="tri")

_F08 = dict(pair.split(":") for pair in """
    aa:gels ab:geqrt ac:gemqrt ae:geqrf af:orgqr ag:ormqr ah:gelqf aj:orglq ak:ormlq ba:gelsy
    bb:tpqrt bc:tpmqrt be:geqpf bf:geqp3 bh:tzrzf bk:ormrz ce:geqlf cf:orgql cg:ormql ch:gerqf
    cj:orgrq ck:ormrq fa:syev fb:syevx fc:syevd fd:syevr fe:sytrd ff:orgtr fg:ormtr fl:disna ga:spev
    gb:spevx gc:spevd ge:sptrd gf:opgtr gg:opmtr ha:sbev hb:sbevx hc:sbevd he:sbtrd ja:stev jb:stevx
    jc:stevd jd:stevr je:steqr jf:sterf jg:pteqr jh:stedc jj:stebz jk:stein jl:stegr ka:gelss
    kb:gesvd kc:gelsd kd:gesdd ke:gebrd kf:orgbr kg:ormbr kh:gejsv kj:gesvj km:gesvdx le:gbbrd
    mb:bdsvdx md:bdsdc me:bdsqr na:geev nb:geevx ne:gehrd nf:orghr ng:ormhr nh:gebal nj:gebak
    pa:gees pb:geesx pe:hseqr pk:hsein qf:trexc qg:trsen qh:trsyl qk:trevc ql:trsna ra:orcsd
    sa:sygv sb:sygvx sc:sygvd se:sygst ta:spgv tb:spgvx tc:spgvd te:spgst ua:sbgv ub:sbgvx uc:sbgvd
    ue:sbgst uf:pbstf va:ggsvd vc:ggsvd3 ve:ggsvp vg:ggsvp3 wa:ggev wb:ggevx wc:ggev3 we:gghrd
    wf:gghd3 wh:ggbal wj:ggbak xa:gges xb:ggesx xc:gges3 xe:hgeqz ye:tgsja yf:tgexc yg:tgsen
    yh:tgsyl yk:tgevc yl:tgsna za:gglse zb:ggglm ze:ggqrf zf:ggrqf""".split())
_HERMITIAN = dict(sy="he", sp="hp", sb="hb", op="up", **{"or": "un"})


def lapack_name(name: str) -> Optional[str]:
    """Of a routine of F07 or F08."""
    if not re.fullmatch("f0[78][a-z]{3}", name):
        return None
    kind, letter = name[3], name[4]
    is_complex = letter in _COMPLEX_LETTERS
    letter = letter.translate(str.maketrans(_COMPLEX_LETTERS, _REAL_LETTERS))
    if name.startswith("f07"):
        matrices = _COMPLEX_MATRICES if is_complex else _MATRICES
        stem = matrices.get(kind, "?") + _OPERATIONS.get(letter, "?")
    else:
        stem = _F08.get(kind + letter, "?")
        if is_complex:
            stem = _HERMITIAN.get(stem[:2], stem[:2]) + stem[2:]
    found = ("sc" if name.endswith("e") else "dz")[is_complex] + stem
    return found if names.is_lapack(found + "_") else None


def _by_chapter(name: str) -> str:
    chapter = names.chapter_of(name)
    if chapter is None:
        return "NAG, of a chapter that its name does not show"
    advice = f". Try {chapter.alternative}" if chapter.alternative else ""
    return f"NAG chapter {chapter.code.upper()}, {chapter.subject}{advice}"


def _what_to_use(symbol: str, ours: Installation) -> str:
    name = symbol.strip("_").lower()
    in_fortran = name[:5] + "f" if names.is_short(name) else ""
    lapack = lapack_name(name)
    if name.startswith("pda"):
        return ("Starlink's PDA. Link its own libpda, from github.com/Starlink/starlink, after "
                "Knotwork")
    if name.endswith("e") and in_fortran + "_" in ours.symbols:
        library = "-lknotwork_single" + "_all" * (in_fortran + "_" in ours.companions)
        return f"the single-precision {in_fortran}. Call that, and link {library}"
    if lapack:
        return f"LAPACK's {lapack.upper()} under another name. Call that, and link -llapack -lblas"
    name = _SHORT_NAMES.get(name, name)
    known = _BY_ROUTINE.get(name) or _BY_ROUTINE.get(in_fortran)
    if in_fortran != name and in_fortran + "_" in ours.companions:
        return f"the C form of {in_fortran}. Knotwork has only the Fortran one: call {in_fortran}_"
    if known:
        return f"{_by_chapter(name).partition(',')[0]}. It {known}"
    return _by_chapter(name)


def advice(symbol: str, ours: Installation) -> str:
    """Ends with where to get each library that it names."""
    text = _what_to_use(symbol, ours)
    places = [place for library, place in _WHERE.items() if re.search(rf"\b{library}\b", text)]
    return text + f" ({'; '.join(places)})" * bool(places)
