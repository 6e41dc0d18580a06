#pragma once

#include "abi/routines/curve/arguments.h"

namespace knotwork::abi {

/// What `start` says about the caller's index arrays. Sorting gains nothing here, so the sorted
/// modes differ only in what they ask of `iwrk`.
struct IndexUse {
  bool ixloc_given;
  bool sorted;
  bool iwrk_given;
};

/// In the order of the C enumeration.
constexpr IndexUse index_uses[] = {{false, true, false},
                                   {true, true, false},
                                   {true, true, true},
                                   {false, false, false},
                                   {true, false, false}};

/// A call of e02bff or e02bfc.
struct ManyPointsCall {
  IndexUse use;
  CurveArguments spline;
  int highest_derivative;
  Side side;
  const double* x;
  Integer* ixloc;
  Index nx;
  double* s;
  Count stride;  ///< Between the derivatives in `s`.
  Integer* iwrk;
  Index liwrk;

  [[nodiscard]] Status run() const;
};

}  // namespace knotwork::abi
