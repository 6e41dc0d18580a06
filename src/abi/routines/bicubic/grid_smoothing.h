#pragma once

#include "abi/routines/bicubic/smoothing.h"

namespace knotwork::abi {

struct GridSmoothingCall {
  /// With the knots, these many reals and integers are the whole state of a warm start. Their
  /// layout is in doc/stored-data.md.
  static constexpr Index state_reals = 4;
  static constexpr Index state_integers = 3;

  GridArguments grid;
  const double* f;
  SmoothingArguments smoothing;
  double* reals = nullptr;
  Integer* integers = nullptr;

  [[nodiscard]] Status check_scalars() const;

  /// Needs check_scalars() to have passed.
  [[nodiscard]] Status run() const;
};

}  // namespace knotwork::abi
