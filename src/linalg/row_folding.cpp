// A convoy is a few consecutive blocks of block_sweep.h that one thread takes down the triangle
// together. Each trails the one before, so every transformation is applied in the serial order.
#include "linalg/row_folding.h"

#include "base/pipeline.h"
#include "linalg/block_sweep.h"

namespace knotwork {
namespace {

using kernels::group;

/// A sweep is about as long as the band is wide, and convoys keep two groups apart. They overlap
/// enough to pay only if each thread has this much of the width.
constexpr Index width_per_thread = 6 * group;

/// A convoy pulls the triangle out of another core's cache, so it should bring several blocks to
/// it. But each block delays the next convoy's start, and all must fit in the core's own cache.
constexpr Index width_per_block = 3 * group;
constexpr Index longest_convoy = 4;

/// Takes consecutive blocks down the triangle together, behind the convoy before them.
void sweep_convoy(const kernels::Band& band, std::span<BlockSweep> convoy, Pipeline& pipeline,
                  Index task) {
  const Range pivots = {convoy.front().pivots().first, convoy.back().pivots().end};
  Index free_until = 0;
  for (Index pivot = pivots.first; pivot < pivots.end; pivot += group) {
    if (free_until < pivot + 2 * group) free_until = pipeline.await_leader(task, pivot + 2 * group);
    if (pivot + group < pivots.end) kernels::active().claim_group(band, pivot + group, pivots.end);
    for (BlockSweep& sweep : convoy) sweep.step(band, pivot);
    pipeline.pass(task, pivot + group);
  }
}

void reflect_rows(BandTriangle& triangle, std::span<const Range> columns, RowWriter write) {
  const std::vector<Block> blocks = plan_blocks(triangle, columns);
  const Index width = triangle.bandwidth();
  const Cost each_row = width * (width / 2) * cost::fold_entry;
  const int threads = threads_for(columns.size() * each_row, width / width_per_thread);
  const Index length =
      threads > 1 ? std::clamp<Index>(width / (width_per_block * threads), 1, longest_convoy) : 1;
  const Index convoys = divide_up(std::ssize(blocks), length);

  std::vector<BlockSweep> sweeps;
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
  assert(std::ranges::all_of(columns, [&](Range row) {
    return row.first >= 0 && row.end <= triangle.size() && row.size() <= triangle.bandwidth();
  }));
  assert(std::ranges::is_sorted(columns, {}, &Range::first));
  if (reduction == Reduction::reflections) {
    reflect_rows(triangle, columns, write);
  } else {
    rotate_rows(triangle, columns, write);
  }
}

}  // namespace knotwork
