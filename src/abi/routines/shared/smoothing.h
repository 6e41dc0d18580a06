// What the smoothing routines for curves and for surfaces share.
#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi {

inline bool asks_to_interpolate(double s) { return s < machine_precision; }

inline Status check_smoothing_factor(double s) {
  if (s >= 0) return success;
  return Fault(Cause::smoothing_factor, "{}, but it must be 0 or more.", Real{"s", s});
}

inline Status check_room_to_interpolate(double s, Count most_knots, Count points) {
  if (!asks_to_interpolate(s) || most_knots.value >= points.value + 4) return success;
  return Fault(Cause::too_few_knots_to_interpolate,
               "{}, but {} asks for interpolation, which needs at least {}+4 = {}.", most_knots,
               Real{"s", s}, Name{points.name}, points.value + 4);
}

inline Fault convergence_warning(double s, double fp) {
  return Fault(
             Cause::no_convergence,
             "The iteration did not reach {}, which may be too small. The spline returned has {}.",
             Real{"s", s}, Real{"fp", fp})
      .with_result();
}

}  // namespace knotwork::abi
