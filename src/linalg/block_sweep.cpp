#include "linalg/block_sweep.h"

namespace knotwork {
namespace {

using kernels::group;

/// How far the first columns of a block's rows may spread.
constexpr Index greatest_spread = 64;

/// An odd number of cache lines keeps a column's entries in different cache sets.
Index stride_for(Index width) { return group * (divide_up(width, group) | 1); }

}  // namespace

std::vector<Block> plan_blocks(BandTriangle& triangle, std::span<const Range> columns) {
  std::vector<Block> blocks;
  blocks.reserve(divide_up(std::ssize(columns), rows_per_block));
  for (Index r = 0; r < std::ssize(columns); ++r) {
    if (blocks.empty() || blocks.back().rows.size() == rows_per_block ||
        columns[r].first - columns[blocks.back().rows.first].first >= greatest_spread) {
      blocks.push_back({{r, r}, triangle.reach(), 0});
    }
    ++blocks.back().rows.end;
    triangle.extend_reach(columns[r].end);
    blocks.back().reach_after = triangle.reach();
  }
  return blocks;
}

BlockSweep::BlockSweep(const BandTriangle& triangle, std::span<const Range> columns)
    : columns_(columns),
      values_(array_size(
          std::min(rows_per_block, round_up(std::ssize(columns), group)),
          stride_for(std::min(triangle.size(), triangle.bandwidth() + greatest_spread + group)))) {}

void BlockSweep::load(const Block& block, RowWriter write) {
  rows_ = block.rows;
  joined_ = rows_.first;
  reach_ = block.reach_before;
  pivots_ = {round_down(columns_[rows_.first].first, group), block.reach_after};
  stride_ = stride_for(pivots_.size());
  std::fill_n(values_.data(), round_up(rows_.size(), group) * stride_, 0.0);
  rhs_.fill(0);
  for (Index i = 0; i < rows_.size(); ++i) {
    const Range columns = columns_[rows_.first + i];
    rhs_[i] =
        write(rows_.first + i,
              values_.span().subspan(i * stride_ + columns.first - pivots_.first, columns.size()));
  }
}

// Rows join as the sweep reaches their first column, which skips the staircase of zeros.
void BlockSweep::step(const kernels::Band& band, Index pivot) {
  for (; joined_ < rows_.end && columns_[joined_].first < pivot + group; ++joined_) {
    reach_ = std::max(reach_, columns_[joined_].end);
  }
  if (joined_ == rows_.first || reach_ <= pivot) return;
  kernels::active().reflect_group(
      band, pivot,
      {&values_[pivot - pivots_.first], rhs_.data(), stride_,
       round_up(joined_ - rows_.first, group), round_up(reach_ - pivot, group)});
}

double BlockSweep::residual() const {
  return kernels::active().dot(rhs_.data(), rhs_.data(), rows_.size());
}

}  // namespace knotwork
