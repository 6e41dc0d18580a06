#pragma once

#include <vector>

#include "base/function_ref.h"
#include "linalg/band_triangle.h"

namespace knotwork {

/// Whether a diagonal element of this magnitude counts as zero.
using NegligibleTest = FunctionRef<bool(double magnitude)>;

struct RankDecision {
  /// The magnitude of each diagonal element when it was examined. One that cannot be told from
  /// rounding error is recorded as zero.
  std::vector<double> diagonal;

  /// The rows that were not dropped, in ascending order.
  std::vector<Index> kept;

  /// A kept element is so small beside its column that it may be magnified rounding error.
  bool doubtful = false;

  /// No dropped column has any entry, so the kept rows and columns form a triangle of their own.
  bool decoupled = true;
};

/// Goes down the diagonal. Where an element is zero or negligible, the rest of its row is rotated
/// into the later rows, and what remains of its right-hand side joins the residual. The dropped row
/// stays in storage as it was when examined.
RankDecision decide_rank(BandTriangle& triangle, NegligibleTest negligible);

}  // namespace knotwork
