// Householder reflections fold rows into a band triangle a block at a time. A block sweeps down the
// triangle, a group of pivots at a step, until nothing is left of it but residuals.
#pragma once

#include <array>
#include <vector>

#include "linalg/row_folding.h"

namespace knotwork {

/// Taller blocks spread the cost of making each reflector, but sweep further and leave the cache.
constexpr Index rows_per_block = 64;

struct Block {
  Range rows;
  Index reach_before;  ///< The triangle's reach, before and after these rows are folded in.
  Index reach_after;
};

/// Cuts rows that occupy these columns into blocks, and extends the triangle's reach over them.
std::vector<Block> plan_blocks(BandTriangle& triangle, std::span<const Range> columns);

/// Room for one block after another in dense form.
class BlockSweep {
 public:
  BlockSweep(const BandTriangle& triangle, std::span<const Range> columns);

  void load(const Block& block, RowWriter write);

  /// The columns that the loaded block must be cleared in. The first is a multiple of
  /// kernels::group.
  [[nodiscard]] Range pivots() const { return pivots_; }

  /// Clears the group of columns from `pivot` on. The steps must come in order.
  void step(const kernels::Band& band, Index pivot);

  /// The sum of squares of the block's right-hand sides, after the last step.
  [[nodiscard]] double residual() const;

 private:
  std::span<const Range> columns_;
  Buffer<double> values_;
  std::array<double, rows_per_block> rhs_{};
  Range rows_;
  Range pivots_;
  Index stride_ = 0;
  Index joined_ = 0;
  Index reach_ = 0;
};

}  // namespace knotwork
