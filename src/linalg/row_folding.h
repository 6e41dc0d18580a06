#pragma once

#include <span>

#include "base/function_ref.h"
#include "linalg/band_triangle.h"

namespace knotwork {

using kernels::Reduction;

/// A reflection spreads the rounding errors of its heaviest row over all the others. Rows whose
/// weights differ by more than this factor need rotations.
constexpr double stiff_ratio = 1e6;

/// Fills in the entries of a row, which start as zero, and returns its right-hand side. It may be
/// called from several threads, and must not throw.
using RowWriter = FunctionRef<double(Index row, std::span<double> entries)>;

/// Folds rows into `triangle` by orthogonal transformations. Row r occupies `columns[r]`, no wider
/// than the band. The first columns must not decrease, within a call or from one to the next.
void fold_rows(BandTriangle& triangle, std::span<const Range> columns, RowWriter write,
               Reduction reduction);

}  // namespace knotwork
