"""Dense references in NumPy, which share no code with the library."""

import math

import numpy as np
from scipy.interpolate import BSpline


def basis(t, x, degree=3):
    t = np.asarray(t, float)
    return BSpline.design_matrix(np.clip(x, t[0], t[-1]), t, degree).toarray()


def design(spline, x, y, degrees=(3, 3)):
    along_x, along_y = basis(spline[0], x, degrees[0]), basis(spline[1], y, degrees[1])
    return (along_x[:, :, None] * along_y[:, None, :]).reshape(len(x), -1)


def jumps(t, degree=3):
    """Dierckx's penalty: the jumps of each B-spline's highest derivative at the interior knots."""
    t = np.asarray(t, float)
    breaks = t[degree:len(t) - degree]
    splines = BSpline(t, np.eye(len(t) - degree - 1), degree)
    highest = splines((breaks[1:] + breaks[:-1]) / 2, degree) / math.factorial(degree)
    return np.diff(highest, axis=0) * np.diff(breaks).mean() ** degree


def roughness(spline, degrees=(3, 3)):
    jx, jy = jumps(spline[0], degrees[0]), jumps(spline[1], degrees[1])
    return np.r_[np.kron(jx, np.eye(jy.shape[1])), np.kron(np.eye(jx.shape[1]), jy)]


def penalised(a, f, penalty):
    """Minimises |a c - f|^2 + |penalty c|^2."""
    zeros = np.zeros((len(penalty), *f.shape[1:]))
    return np.linalg.lstsq(np.r_[a, penalty], np.r_[f, zeros], rcond=1e-15)[0]


def with_residual(solve, residual, wanted):
    """The solution whose residual is `wanted`, by bisection in log p."""
    low, high = -10.0, 16.0
    for _ in range(32):
        middle = (low + high) / 2
        c = solve(10**middle)
        low, high = (middle, high) if residual(c) > wanted else (low, middle)
    return c


def between(lines):
    """The lines, and five more in each gap."""
    return np.interp(np.arange(6 * len(lines) - 5) / 6, np.arange(len(lines)), lines)


def on_grid(spline, x, y):
    along_x, along_y = basis(spline[0], x), basis(spline[1], y)
    return along_x @ spline[2].reshape(along_x.shape[1], -1) @ along_y.T


def overshoot(values, data):
    """How far the values go beyond the data, as a fraction of the data's range."""
    return max(values.max() - data.max(), data.min() - values.min(), 0) / np.ptp(data)


def swing(x, curves, residual, data_range):
    """The worst swing, as a multiple of what doc/methods.md allows. `curves(x)` has a column for
    each curve, and `residual` is a typical one at each point."""
    at_points = curves(x)
    inside = np.array([curves(x[:-1] + share * np.diff(x)) for share in np.linspace(0, 1, 33)])
    sides = np.array([at_points[:-1], at_points[1:]])
    worst = max((inside - sides.max(0)).max(), (sides.min(0) - inside).max()) / (data_range / 2)
    for end in [slice(0, 5), slice(-1, -6, -1)] * (len(x) > 4):
        outer, at = x[end], 0.6 * x[end][0] + 0.4 * x[end][1]
        cubic, quartic = (np.polyfit(outer[:n] - at, at_points[end][:n], n - 1)[-1] for n in (4, 5))
        allowed = 10 * residual[end][:4].max() + 6 * np.abs(quartic - cubic).max()
        departure = np.abs(curves(np.array([at]))[0] - cubic).max()
        worst = max(worst, departure / min(allowed, data_range / 3))
    return worst
