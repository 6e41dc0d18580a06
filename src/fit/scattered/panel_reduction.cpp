#include "fit/scattered/panel_reduction.h"

#include <algorithm>

#include "base/parallel.h"

namespace knotwork {
namespace {

using kernels::group;

/// One vector lane reduces a stream to a `triangle`.
struct Stream : PanelStream {
  double* triangle;
};

/// Crowded panels get several streams, so that even one panel fills every lane and thread.
Index longest_stream(Index points) {
  return std::max(std::clamp<Index>(points / 32, 48, 960), points / 1024);
}

/// A panel's points lie all over the caller's arrays. Each round takes the same fraction of every
/// panel, and so reads one stretch of those arrays while it is in the cache.
Index round_count(Index points, Index streams) {
  constexpr Index least_points = 100'000;
  constexpr Index worth_reloading_a_triangle = 128;
  return std::max<Index>(1, points / std::max(least_points, worth_reloading_a_triangle * streams));
}

void reduce_streams(const Samples& samples, PerAxis<int> degrees, std::span<const Stream> streams,
                    Index rounds, Reduction reduction, int threads) {
  const kernels::Samples scaled = samples.scaled();
  for (Index round = 0; round < rounds; ++round) {
    const kernels::PieceSettings settings = {degrees[x_axis] + 1, degrees[y_axis] + 1, reduction,
                                             round > 0};
    parallel_for(divide_up(std::ssize(streams), group), threads, [&](Index task, int /*worker*/) {
      std::array<kernels::PanelPiece, group> pieces;
      Index count = 0;
      for (const Stream& stream :
           streams.subspan(task * group, std::min(group, std::ssize(streams) - task * group))) {
        const Range points = stream.points(round, rounds);
        if (points.size() > 0) pieces[count++] = piece_of(*stream.panel, points, stream.triangle);
      }
      kernels::active().reduce_pieces(scaled, settings, pieces.data(), count);
    });
  }
}

}  // namespace

std::vector<Panel> make_panels(const PerAxis<KnotsView>& knots, const PanelOrder& order) {
  const auto [x, y] = knots;
  std::vector<Panel> panels;
  panels.reserve(order.panel_count());
  for (Index i = 0; i < x.interval_count(); ++i) {
    for (Index j = 0; j < y.interval_count(); ++j) {
      panels.push_back({order.points(std::ssize(panels)), {x.interval(i), y.interval(j)}, {}});
    }
  }
  return panels;
}

void reduce_panels(const Samples& samples, PerAxis<int> degrees, std::span<Panel* const> panels,
                   Reduction reduction) {
  const Index columns = Index{degrees[x_axis] + 1} * (degrees[y_axis] + 1);
  const Index size = kernels::packed_size(columns);
  Index total = 0;
  for (const Panel* panel : panels) total += std::ssize(panel->points);
  const Index length = longest_stream(total);

  struct CrowdedPanel {
    Panel* panel;
    Buffer<double> triangles;
  };
  std::vector<CrowdedPanel> crowded;
  std::vector<Stream> streams;
  streams.reserve(panels.size());
  for (Panel* const panel : panels) {
    const Index ways = divide_up(std::ssize(panel->points), length);
    if (const Index wanted = ways > 0 ? size : 0; panel->triangle.size() != wanted) {
      panel->triangle = Buffer<double>(wanted);
    }
    double* triangles = panel->triangle.data();
    if (ways > 1) {
      crowded.push_back({panel, Buffer<double>(ways * size)});
      triangles = crowded.back().triangles.data();
    }
    for (Index way = 0; way < ways; ++way)
      streams.push_back({{panel, way, ways}, triangles + way * size});
  }
  // Streams of similar length are put in the same vector, so that few lanes are idle.
  std::ranges::sort(streams, [](const Stream& a, const Stream& b) {
    return std::ssize(a.panel->points) * b.ways > std::ssize(b.panel->points) * a.ways;
  });

  const int threads = threads_for(total * (2 * size * cost::fold_entry));
  reduce_streams(samples, degrees, streams, round_count(total, std::ssize(streams)), reduction,
                 threads);
  parallel_for(std::ssize(crowded), threads, [&](Index i, int /*worker*/) {
    merge_triangles(crowded[i].triangles.span(), columns, reduction,
                    crowded[i].panel->triangle.span());
  });
}

}  // namespace knotwork
