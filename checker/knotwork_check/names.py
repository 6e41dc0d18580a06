"""How NAG's routines and chapters are named."""

import re
from pathlib import Path
from typing import NamedTuple, Optional


class Chapter(NamedTuple):
    code: str
    subject: str
    alternative: str
    words: str  # that begin its long names


CHAPTERS = [Chapter(*row) for row in [
    ("a00", "library identification", "", "info"),
    ("a02", "complex arithmetic", "the language's own complex type", "complex"),
    ("c02", "zeros of polynomials", "GSL", "zeros"),
    ("c05", "roots of equations", "MINPACK or GSL", "roots zero"),
    ("c06", "Fourier transforms and sums", "FFTW", "sum fft"),
    ("c09", "wavelets", "GSL", "wav"),
    ("d01", "quadrature", "GSL or QUADPACK", "quad 1d_quad multid_quad"),
    ("d02", "ordinary differential equations", "SUNDIALS or ODEPACK", "ode"),
    ("d03", "partial differential equations", "PETSc", "pde"),
    ("d04", "numerical differentiation", "GSL", "numdiff"),
    ("d05", "integral equations", "", "inteq"),
    ("d06", "meshes", "Gmsh", "mesh"),
    ("e01", "interpolation", "GSL or FITPACK", "interp 1d_ 2d_"),
    ("e02", "curve and surface fitting", "GSL or FITPACK", "fit"),
    ("e04", "local optimisation", "MINPACK, NLopt or Ipopt", "opt"),
    ("e05", "global optimisation", "NLopt", "glopt"),
    ("f01", "matrix operations", "LAPACK", "matop"),
    ("f02", "eigenvalues", "LAPACK", "eigen"),
    ("f03", "determinants", "LAPACK", "det"),
    ("f04", "linear equations", "LAPACK", "linsys"),
    ("f05", "orthogonalisation", "LAPACK", "orthog"),
    ("f06", "linear algebra support", "BLAS", "blas"),
    ("f07", "linear equations", "LAPACK", "lapacklin"),
    ("f08", "least squares and eigenvalues", "LAPACK", "lapackeig"),
    ("f10", "randomized linear algebra", "LAPACK", "rnla"),
    ("f11", "sparse linear equations", "SuiteSparse or PETSc", "sparse"),
    ("f12", "sparse eigenvalues", "ARPACK", "sparseig"),
    ("f16", "linear algebra support", "BLAS", "blast"),
    ("g01", "simple statistics", "GSL or libRmath", "stat prob deviates"),
    ("g02", "correlation and regression", "GSL or LAPACK", "correg regsn"),
    ("g03", "multivariate methods", "LAPACK or R", "mv"),
    ("g04", "analysis of variance", "R", "anova"),
    ("g05", "random numbers", "GSL or RANDOM_NUMBER", "rand rngs"),
    ("g07", "univariate estimation", "R", "univar"),
    ("g08", "nonparametric statistics", "R", "nonpar"),
    ("g10", "smoothing in statistics", "R or FITPACK", "smooth"),
    ("g11", "contingency tables", "R", "contab"),
    ("g12", "survival analysis", "R", "surviv"),
    ("g13", "time series", "R", "tsa"),
    ("g22", "linear model specification", "R's model.matrix", "blgm"),
    ("h01", "operations research", "GLPK", ""),
    ("h02", "integer programming", "GLPK", "mip ip"),
    ("h03", "operations research", "GLPK", ""),
    ("h05", "best subsets", "R's leaps", "best_subset"),
    ("j06", "graphics", "PLplot", ""),
    ("m01", "sorting", "GSL or qsort", "sort"),
    ("p01", "error trapping", "", ""),
    ("s", "special functions", "GSL or the compiler's own", "specfun bessel"),
    ("x01", "mathematical constants", "", "math"),
    ("x02", "machine constants", "the language's own enquiries", "machine"),
    ("x03", "inner products", "BLAS", "dot"),
    ("x04", "input and output", "", "file"),
    ("x05", "date and time", "DATE_AND_TIME or CPU_TIME", "time"),
    ("x06", "OpenMP support", "OpenMP", "omp"),
    ("x07", "IEEE arithmetic", "the module IEEE_ARITHMETIC", "ieee")]]

_CODES = "|".join(chapter.code if chapter.code != "s" else r"s\d\d" for chapter in CHAPTERS)
_SHORT = re.compile(rf"({_CODES})[a-z]{{3}}_{{0,2}}", re.I)
_LONG = re.compile(r"(__)?nagf?_\w+|pda8?_\w+", re.I)
_LAPACK = set((Path(__file__).parent / "lapack_names.txt").read_text().split("\n", 1)[1].split())


def is_short(name: str) -> bool:
    return bool(_SHORT.fullmatch(name))


def is_routine(name: str) -> bool:
    """Whether it is named like a routine of NAG or PDA."""
    return is_short(name) or bool(_LONG.fullmatch(name))


def is_module(name: str) -> bool:
    return name.startswith("nag_")


def is_lapack(symbol: str) -> bool:
    return symbol.startswith("cblas_") or (symbol.endswith("_") and symbol[:-1] in _LAPACK)


def chapter_of(name: str) -> Optional[Chapter]:
    name = name.lower()
    if is_short(name):
        return next(chapter for chapter in CHAPTERS if name.startswith(chapter.code))
    rest = name.lstrip("_").partition("_")[2]
    matches = [(len(word), chapter) for chapter in CHAPTERS for word in chapter.words.split()
               if rest.startswith(word)]
    return max(matches)[1] if matches else None
