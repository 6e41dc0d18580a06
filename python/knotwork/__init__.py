"""Smoothing, interpolation and fitting.

    surface = knotwork.smooth_surface(x, y, z)
    surface(u, v)

`knotwork.nag` has the routines of NAG's chapters E01 and E02 under their own names.
"""

from . import nag
from ._library import (FitWarning, NagError, SafeguardWarning, get_threads, set_safeguards,
                       set_threads, version)
from ._stored import restore
from .curves import (Curve, MonotoneCurve, Polynomial, fit_curve, fit_polynomial,
                     interpolate_curve, interpolate_monotone, smooth_curve)
from .linear import Solution, solve_l1, solve_minimax
from .scattered import (Shepard, Triangles, TwoStageSurface, interpolate_shepard,
                        interpolate_triangles, two_stage_surface)
from .splines import SplineSurface, fit_surface, interpolate_grid, smooth_grid, smooth_surface
from .surface import Surface

__version__ = version()
__all__ = [
    "Curve", "FitWarning", "MonotoneCurve", "NagError", "Polynomial", "SafeguardWarning", "Shepard",
    "Solution", "SplineSurface", "Surface", "Triangles", "TwoStageSurface", "fit_curve",
    "fit_polynomial", "fit_surface", "get_threads", "interpolate_curve", "interpolate_grid",
    "interpolate_monotone", "interpolate_shepard", "interpolate_triangles", "nag", "restore",
    "set_safeguards", "set_threads", "smooth_curve", "smooth_grid", "smooth_surface", "solve_l1",
    "solve_minimax", "two_stage_surface"
]
