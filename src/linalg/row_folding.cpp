// Rows are folded a block at a time. A block sweeps down the triangle, a group of pivots at a step,
// until nothing is left of it but residuals. A thread takes a convoy of blocks, and trails the
// convoy before, so threads work as a pipeline and still apply every transformation in the serial
// order.
#include "linalg/row_folding.h"

#include <vector>

#include "base/pipeline.h"

namespace knotwork {
namespace {

using kernels::group;

// Taller blocks spread the cost of making each reflector, but sweep further and leave the cache.
constexpr Index rows_per_block = 64;

// How far the first columns of a block's rows may spread.
constexpr Index greatest_spread = 64;

struct Block {
  Range rows;
  Index reach_before;
  Index reach_after;
};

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

/// A block of rows in dense form, during its sweep.
class Sweep {
 public:
  Sweep(const BandTriangle& triangle, std::span<const Range> columns)
      : columns_(columns),
        values_(array_size(std::min(rows_per_block, round_up(std::ssize(columns), group)),
                           stride_for(std::min(triangle.size(),
                                               triangle.bandwidth() + greatest_spread + group)))) {}

  void load(const Block& block, RowWriter write) {
    rows_ = block.rows;
    joined_ = rows_.first;
    reach_ = block.reach_before;
    pivots_ = {round_down(columns_[rows_.first].first, group), block.reach_after};
    stride_ = stride_for(pivots_.size());
    std::fill_n(values_.data(), round_up(rows_.size(), group) * stride_, 0.0);
    rhs_.fill(0);
    for (Index i = 0; i < rows_.size(); ++i) {
      const Range columns = columns_[rows_.first + i];
      rhs_[i] = write(
          rows_.first + i,
          values_.span().subspan(i * stride_ + columns.first - pivots_.first, columns.size()));
    }
  }

  [[nodiscard]] Range pivots() const { return pivots_; }

  /// Rows join as the sweep reaches their first column, which skips the staircase of zeros.
  void step(const kernels::Band& band, Index pivot) {
    for (; joined_ < rows_.end && columns_[joined_].first < pivot + group; ++joined_) {
      reach_ = std::max(reach_, columns_[joined_].end);
    }
    if (joined_ == rows_.first || reach_ <= pivot) return;
    kernels::active().reflect_group(
        band, pivot,
        {&values_[pivot - pivots_.first], rhs_.data(), stride_,
         round_up(joined_ - rows_.first, group), round_up(reach_ - pivot, group)});
  }

  [[nodiscard]] double residual() const {
    return kernels::active().dot(rhs_.data(), rhs_.data(), rows_.size());
  }

 private:
  /// An odd number of cache lines keeps a column's entries in different cache sets.
  static Index stride_for(Index width) { return group * (divide_up(width, group) | 1); }

  std::span<const Range> columns_;
  Buffer<double> values_;
  std::array<double, rows_per_block> rhs_{};
  Range rows_;
  Range pivots_;
  Index stride_ = 0;
  Index joined_ = 0;
  Index reach_ = 0;
};

/// Takes consecutive blocks down the triangle together, behind the convoy before them.
void sweep_convoy(const kernels::Band& band, std::span<Sweep> convoy, Pipeline& pipeline,
                  Index task) {
  const Range pivots = {convoy.front().pivots().first, convoy.back().pivots().end};
  Index free_until = 0;
  for (Index pivot = pivots.first; pivot < pivots.end; pivot += group) {
    if (free_until < pivot + 2 * group) free_until = pipeline.await_leader(task, pivot + 2 * group);
    if (pivot + group < pivots.end) kernels::active().claim_group(band, pivot + group, pivots.end);
    for (Sweep& sweep : convoy) sweep.step(band, pivot);
    pipeline.pass(task, pivot + group);
  }
}

void reflect_rows(BandTriangle& triangle, std::span<const Range> columns, RowWriter write) {
  const std::vector<Block> blocks = plan_blocks(triangle, columns);
  const Index width = triangle.bandwidth();
  // A narrow band has no room for convoys to overlap.
  const auto threads = threads_for(std::ssize(columns) * (width * (width / 2) * cost::fold_entry),
                                   triangle.bandwidth() / 48);
  // Each convoy pulls the triangle out of another core's cache, so it should do plenty with it.
  const Index length =
      threads > 1 ? std::clamp<Index>(triangle.bandwidth() / (Index{24} * threads), 1, 4) : 1;
  const Index convoys = divide_up(std::ssize(blocks), length);

  std::vector<Sweep> sweeps;
  sweeps.reserve(threads * length);
  while (sweeps.size() < sweeps.capacity()) sweeps.emplace_back(triangle, columns);
  Pipeline pipeline(convoys);
  std::vector<double> residuals(blocks.size());

  pipeline.run(threads, [&](Index c, int worker) {
    const Index first = c * length;
    const auto convoy =
        std::span(sweeps).subspan(worker * length, std::min(length, std::ssize(blocks) - first));
    for (Index i = 0; i < std::ssize(convoy); ++i) convoy[i].load(blocks[first + i], write);
    sweep_convoy(triangle.band(), convoy, pipeline, c);
    for (Index i = 0; i < std::ssize(convoy); ++i) residuals[first + i] = convoy[i].residual();
  });
  for (const double residual : residuals) triangle.add_residual(residual);
}

void rotate_rows(BandTriangle& triangle, std::span<const Range> columns, RowWriter write) {
  Buffer<double> values(round_up(triangle.size(), group), 0.0);
  for (Index r = 0; r < std::ssize(columns); ++r) {
    triangle.extend_reach(columns[r].end);
    kernels::LooseRow row = {values.data(),
                             write(r, values.span().subspan(columns[r].first, columns[r].size())),
                             {columns[r].first, triangle.reach()}};
    kernels::active().rotate_row(triangle.band(), row, triangle.reach());
    triangle.add_residual(row.rhs * row.rhs);
  }
}

}  // namespace

void fold_rows(BandTriangle& triangle, std::span<const Range> columns, RowWriter write,
               Reduction reduction) {
  if (reduction == Reduction::reflections) {
    reflect_rows(triangle, columns, write);
  } else {
    rotate_rows(triangle, columns, write);
  }
}

}  // namespace knotwork
