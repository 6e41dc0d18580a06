// The sizes and choices that the kernels of every family share.
#pragma once

#include "base/index.h"

namespace knotwork::kernels {

constexpr int max_degree = 5;
constexpr int max_order = max_degree + 1;

/// The widest vector of any instruction set, in doubles. Padded arrays are multiples of it.
constexpr Index group = 8;

/// The points of a panel or of a local fit are padded to a multiple of this many rows.
constexpr Index row_multiple = 4;

/// In data scaled to near 1, a sum of squares below this is treated as zero. A reflector or
/// rotation built from it would lose its orthogonality to underflow.
constexpr double negligible_square = 1e-290;

/// How rows are folded into a triangle. Reflections are several times faster. Rotations keep each
/// row's relative accuracy, and never turn r rows into more than r nonzero ones.
enum class Reduction { reflections, rotations };

/// A packed triangle holds each row from its diagonal to its right-hand side, and after the last
/// row the residual sum of squares.
constexpr Index packed_size(Index columns) { return columns * (columns + 3) / 2 + 1; }

}  // namespace knotwork::kernels
