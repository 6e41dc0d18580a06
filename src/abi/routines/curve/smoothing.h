#pragma once

#include "abi/routines/curve/arguments.h"
#include "abi/stored/warm_starts.h"
#include "fit/policy.h"

namespace knotwork::abi {

struct CurveSmoothingCall {
  static constexpr Index state_reals = CurveWarmStart::real_count;
  static constexpr Index state_integers = CurveWarmStart::integer_count;

  bool warm;
  CurvePointArguments points;
  double s;
  Index nest;
  BatchRule rule;
  double* fp;
  Integer* n = nullptr;
  double* lamda = nullptr;
  double* c = nullptr;
  double* reals = nullptr;
  Integer* integers = nullptr;

  [[nodiscard]] Status check_scalars() const;

  /// Needs check_scalars() to have passed.
  [[nodiscard]] Status run(const Policy& policy) const;
};

}  // namespace knotwork::abi
