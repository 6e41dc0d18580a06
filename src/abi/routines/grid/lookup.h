#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi {

/// One value from a grid in any dimension.
struct LookupCall {
  Index d;
  const Integer* narr;
  bool uniform;
  const double* axis;
  Index lx;
  const double* v;
  const double* point;
  Index method;
  Index first_method;  ///< The number of the weighted average. Linear and cubic follow it.
  const char* methods;
  Index k;
  double wf;

  [[nodiscard]] Status run(double* ans) const;
};

}  // namespace knotwork::abi
