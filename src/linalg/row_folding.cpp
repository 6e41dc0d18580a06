// Rows are folded a block at a time. A block sweeps down the triangle, a group of pivots at a step,
// until nothing is left of it but residuals. Each block trails the one before, so threads can work
// as a pipeline and still apply every transformation in the serial order.
#include "linalg/row_folding.h"

#include <atomic>
#include <limits>
#include <thread>
#include <vector>

#include "base/parallel.h"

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
};

std::vector<Block> plan_blocks(BandTriangle& triangle, std::span<const Range> columns) {
  std::vector<Block> blocks;
  blocks.reserve(divide_up(std::ssize(columns), rows_per_block));
  for (Index r = 0; r < std::ssize(columns); ++r) {
    if (blocks.empty() || blocks.back().rows.size() == rows_per_block ||
        columns[r].first - columns[blocks.back().rows.first].first >= greatest_spread) {
      blocks.push_back({{r, r}, triangle.reach()});
    }
    ++blocks.back().rows.end;
    triangle.extend_reach(columns[r].end);
  }
  return blocks;
}

/// A block's place in the pipeline: it and all earlier blocks are done with the pivots before
/// `passed`.
class Progress {
 public:
  void pass(Index pivot) { passed_.store(pivot, std::memory_order_release); }
  void await(Index pivot) const {
    constexpr int spins_before_yielding = 20'000;
    for (int spins = 0; passed_.load(std::memory_order_acquire) < pivot;) {
      if (spins < spins_before_yielding) {
        ++spins;
      } else {
        std::this_thread::yield();
      }
    }
  }

 private:
  std::atomic<Index> passed_ = 0;
  [[maybe_unused]] std::array<char, 56> rest_of_cache_line_{};
};

class Sweeper {
 public:
  Sweeper(BandTriangle& triangle, std::span<const Range> columns, RowWriter write)
      : band_(triangle.band()),
        columns_(columns),
        write_(write),
        // An odd number of cache lines keeps a column's entries in different cache sets.
        stride_(group * (divide_up(std::min(triangle.size(),
                                            triangle.bandwidth() + greatest_spread + group),
                                   group) |
                         1)),
        values_(
            array_size(std::min(rows_per_block, round_up(std::ssize(columns), group)), stride_)) {}

  /// Returns the block's residual.
  double sweep(const Block& block, const Progress& leader, Progress& own) {
    const Index left = round_down(columns_[block.rows.first].first, group);
    const Index right = load(block, left);

    // Rows join as the sweep reaches their first column, which skips the staircase of zeros.
    Index joined = block.rows.first;
    Index reach = block.reach_before;
    for (Index pivot = left; pivot < right; pivot += group) {
      for (; joined < block.rows.end && columns_[joined].first < pivot + group; ++joined) {
        reach = std::max(reach, columns_[joined].end);
      }
      leader.await(pivot + group);
      if (reach > pivot) {
        kernels::active().reflect_group(
            band_, pivot,
            {&values_[pivot - left], rhs_.data(), stride_,
             round_up(joined - block.rows.first, group), round_up(reach - pivot, group)});
      }
      own.pass(pivot + group);
    }
    own.pass(std::numeric_limits<Index>::max());
    return kernels::active().dot(rhs_.data(), rhs_.data(), block.rows.size());
  }

 private:
  /// Returns the end of the columns that the sweep must cross.
  Index load(const Block& block, Index left) {
    Index right = block.reach_before;
    for (Index r = block.rows.first; r < block.rows.end; ++r) {
      right = std::max(right, columns_[r].end);
    }
    const Index height = round_up(block.rows.size(), group);
    stride_ = group * (divide_up(right - left, group) | 1);
    std::fill_n(values_.data(), height * stride_, 0.0);
    rhs_.fill(0);
    for (Index i = 0; i < block.rows.size(); ++i) {
      const Range columns = columns_[block.rows.first + i];
      rhs_[i] = write_(block.rows.first + i,
                       values_.span().subspan(i * stride_ + columns.first - left, columns.size()));
    }
    return right;
  }

  kernels::Band band_;
  std::span<const Range> columns_;
  RowWriter write_;
  Index stride_;
  Buffer<double> values_;
  std::array<double, rows_per_block> rhs_{};
};

void reflect_rows(BandTriangle& triangle, std::span<const Range> columns, RowWriter write) {
  const std::vector<Block> blocks = plan_blocks(triangle, columns);
  const auto width = static_cast<double>(triangle.bandwidth());
  // A narrow band has no room for blocks to overlap.
  const int threads = static_cast<int>(
      std::clamp<Index>(triangle.bandwidth() / 24, 1,
                        threads_for(0.03 * static_cast<double>(columns.size()) * width * width)));

  std::vector<Sweeper> sweepers;
  sweepers.reserve(threads);
  for (int worker = 0; worker < threads; ++worker) sweepers.emplace_back(triangle, columns, write);
  std::vector<Progress> progress(blocks.size() + 1);
  progress[0].pass(std::numeric_limits<Index>::max());
  std::vector<double> residuals(blocks.size());

  parallel_for(std::ssize(blocks), threads, [&](Index b, int worker) {
    residuals[b] = sweepers[worker].sweep(blocks[b], progress[b], progress[b + 1]);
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
