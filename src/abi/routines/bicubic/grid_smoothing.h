#pragma once

#include "abi/routines/bicubic/smoothing.h"
#include "abi/stored/warm_starts.h"
#include "fit/policy.h"

namespace knotwork::abi {

struct GridSmoothingCall {
  static constexpr Index state_reals = GridWarmStart::real_count;
  static constexpr Index state_integers = GridWarmStart::integer_count;

  GridArguments grid;
  const double* f;
  SmoothingArguments smoothing;
  double* reals = nullptr;
  Integer* integers = nullptr;

  [[nodiscard]] Status check_scalars() const;

  /// Needs check_scalars() to have passed.
  [[nodiscard]] Status run(const Policy& policy) const;
};

}  // namespace knotwork::abi
