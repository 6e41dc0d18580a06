// What the smoothing routines keep in the caller's workspace, beside the knots, so that a later
// call can continue their search. The layouts are stored formats: see doc/stored-data.md.
#pragma once

#include <optional>

#include "abi/common/checks.h"
#include "fit/curve/curve_smoothing.h"
#include "fit/grid/grid_smoothing.h"

namespace knotwork::abi {

/// The first real of every state is the residual of the polynomial fit, and for scattered data it
/// is the only one. Unless it is finite and exceeds S, the start is cold.
inline bool allows_warm_start(double polynomial_residual, double s) {
  return polynomial_residual > s && !std::isinf(polynomial_residual);
}

struct CurveWarmStart {
  static constexpr Index real_count = 2;
  static constexpr Index integer_count = 2;

  double* reals;
  Integer* integers;

  /// Nothing if the start must be cold.
  [[nodiscard]] std::optional<LastBatch> load(double s) const;
  void store(double polynomial_residual, LastBatch batch) const;
};

struct GridWarmStart {
  static constexpr Index real_count = 4;
  static constexpr Index integer_count = 3;

  double* reals;
  Integer* integers;

  [[nodiscard]] BatchHistory load() const;
  void store(double polynomial_residual, const BatchHistory& history) const;
};

}  // namespace knotwork::abi
