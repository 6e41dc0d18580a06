// A pass that sums something over the points of each of some panels.
#pragma once

#include "base/parallel.h"
#include "base/system/compiler.h"
#include "fit/scattered/panel_reduction.h"

namespace knotwork {

inline void prefetch_points(const kernels::Samples& data, Range points) {
  for (const double* const values : {data.x, data.y, data.f, data.w}) {
    if (values == nullptr) continue;
    for (Index r = points.first; r < points.end; r += kernels::group) prefetch(values + r);
  }
}

/// Each piece has a fixed cost, so long pieces are better, until a round outgrows the last cache.
inline Index points_per_round(Index pieces) {
  return std::max<Index>(24'000, std::clamp<Index>(300'000, 32 * pieces, 96 * pieces));
}

/// For each i, calls `add(i, piece, sums)` on pieces that make up `panel_of(i)`. Those sums are
/// `sums_of(i)`, or start from zero and are then given to `merge(sums_of(i), sums)`. The pieces
/// depend on the counts of points alone.
template <class Sums, class PanelOf, class SumsOf, class Add, class Merge>
void sum_over_panels(const Samples& samples, Index count, PanelOf panel_of, SumsOf sums_of, Add add,
                     Merge merge) {
  Index total = 0;
  for (Index i = 0; i < count; ++i) total += std::ssize(panel_of(i).points);

  // Crowded panels get several streams, so that even one panel can be shared among threads.
  struct Part : PanelStream {
    Index number;
    Index spare;  ///< Where its sums are, unless it is the first of its panel.
  };
  const Index longest = std::max<Index>(2048, total / 64);
  std::vector<Part> parts;
  parts.reserve(count);
  Index spare_count = 0;
  for (Index i = 0; i < count; ++i) {
    const Index ways = divide_up(std::ssize(panel_of(i).points), longest);
    for (Index way = 0; way < ways; ++way)
      parts.push_back({{&panel_of(i), way, ways}, i, way > 0 ? spare_count++ : 0});
  }
  std::vector<Sums> spares(spare_count);

  // Each round takes the same fraction of every panel, and so reads one stretch of the caller's
  // arrays while it is in the cache. A pass over most of the points also fetches the next stretch,
  // a slice with each piece, since memory is far quicker when read in order.
  const Index rounds = std::max<Index>(1, total / points_per_round(std::ssize(parts)));
  const kernels::Samples data = samples.scaled();
  const Index stretch = samples.size() / rounds;
  const Index slice = 2 * total > samples.size() ? stretch / std::ssize(parts) : 0;
  const int threads = threads_for(total / rounds * cost::visit_point);
  const Index tasks = std::min<Index>(std::ssize(parts), Index{8} * threads);
  for (Index round = 0; round < rounds; ++round) {
    parallel_for(tasks, threads, [&](Index task, int /*worker*/) {
      const Range mine = share(std::ssize(parts), tasks, task);
      const auto piece_at = [&](Index i) {
        return i < mine.end ? piece_of(*parts[i].panel, parts[i].points(round, rounds))
                            : kernels::PanelPiece{};
      };
      kernels::PanelPiece next = piece_at(mine.first);
      for (Index i = mine.first; i < mine.end; ++i) {
        kernels::PanelPiece piece = std::exchange(next, piece_at(i + 1));
        if (round + 1 < rounds) {
          const Index first = stretch * (round + 1) + i * slice;
          prefetch_points(data, {first, first + slice});
        }
        if (piece.count == 0) continue;
        piece.next_points = next.points;
        piece.next_count = next.count;
        const Part& part = parts[i];
        add(part.number, piece, part.way > 0 ? spares[part.spare] : sums_of(part.number));
      }
    });
  }
  for (const Part& part : parts) {
    if (part.way > 0) merge(sums_of(part.number), spares[part.spare]);
  }
}

inline void merge_moments(kernels::PanelMoments& whole, const kernels::PanelMoments& part) {
  const auto add = [](auto& sums, const auto& terms) {
    for (Index a = 0; a < std::ssize(sums); ++a) {
      for (Index b = 0; b < std::ssize(sums[a]); ++b) sums[a][b] += terms[a][b];
    }
  };
  add(whole.weights, part.weights);
  add(whole.residuals.of, part.residuals.of);
  whole.square += part.square;
}

/// Adds to `moments_of(i)` the points of `panel_of(i)`, and the residuals that `series_of(i)`
/// leaves.
template <class PanelOf, class MomentsOf, class SeriesOf>
void measure_panels(const Samples& samples, Index count, PanelOf panel_of, MomentsOf moments_of,
                    SeriesOf series_of) {
  const kernels::Samples scaled = samples.scaled();
  sum_over_panels<kernels::PanelMoments>(
      samples, count, panel_of, moments_of,
      [&](Index i, const kernels::PanelPiece& piece, kernels::PanelMoments& sums) {
        kernels::active().add_panel_moments(scaled, piece, series_of(i), sums);
      },
      merge_moments);
}

}  // namespace knotwork
