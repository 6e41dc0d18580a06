#pragma once

#include "abi/routines/curve/arguments.h"
#include "fit/smoothing.h"

namespace knotwork::abi {

struct CurveSmoothingCall {
  /// With the knots, these many reals and integers are the whole state of a warm start. Their
  /// layout is in doc/stored-data.md.
  static constexpr Index state_reals = 2;
  static constexpr Index state_integers = 2;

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
  [[nodiscard]] Status run() const;
};

}  // namespace knotwork::abi
