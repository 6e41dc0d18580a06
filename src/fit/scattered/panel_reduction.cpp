#include "fit/scattered/panel_reduction.h"

#include <algorithm>

#include "base/parallel.h"

namespace knotwork {
namespace {

using kernels::group;
using kernels::PanelPiece;

/// Crowded panels are cut into pieces, so that even one panel fills every lane and thread. The
/// length depends on the data alone.
Index piece_length(std::span<Panel* const> panels) {
  Index points = 0;
  for (const Panel* panel : panels) points += std::ssize(panel->points);
  return std::clamp<Index>(round_up(points / 32, 24), 48, 960);
}

/// Pieces of like length share a vector. Of the full ones, those that read the same stretch of the
/// caller's arrays run close in time, while it is in the cache.
void schedule(std::vector<PanelPiece>& pieces, Index length) {
  std::ranges::sort(pieces, [=](const PanelPiece& a, const PanelPiece& b) {
    if (a.count != b.count) return a.count > b.count;
    return a.count == length && a.points[0] < b.points[0];
  });
}

/// Combines consecutive packed triangles into `whole`.
void merge(std::span<const double> triangles, Index columns, Reduction reduction,
           std::span<double> whole) {
  const Index size = std::ssize(whole);
  const Index count = std::ssize(triangles) / size;
  // Each batch of triangles starts again at column 0, which a full triangle can accept.
  constexpr Index batch = 64;
  const std::vector<Range> rows(std::min(batch, count) * columns, Range{0, columns});
  BandTriangle merged(columns, columns);
  for (Index first = 0; first < count; first += batch) {
    const auto write = [&](Index r, std::span<double> entries) {
      const Index k = r % columns;
      const auto row = packed_row(triangles.subspan((first + r / columns) * size), columns, k);
      std::copy(row.begin(), row.end() - 1, &entries[k]);
      return row.back();
    };
    fold_rows(merged, std::span(rows).first(std::min(batch, count - first) * columns), write,
              reduction);
  }
  for (Index i = 1; i <= count; ++i) merged.add_residual(triangles[i * size - 1]);

  auto next = whole.begin();
  for (Index k = 0; k < columns; ++k) {
    next = std::ranges::copy(merged.row(k), next).out;
    *next++ = merged.rhs(k);
  }
  *next = merged.residual();
}

}  // namespace

void reduce_panels(const Samples& samples, PerAxis<int> degrees, std::span<Panel* const> panels,
                   Reduction reduction) {
  const Index columns = Index{degrees[x_axis] + 1} * (degrees[y_axis] + 1);
  const Index size = kernels::packed_size(columns);
  const Index length = piece_length(panels);

  struct CrowdedPanel {
    Panel* panel;
    Buffer<double> triangles;
  };
  std::vector<CrowdedPanel> crowded;
  std::vector<PanelPiece> pieces;
  pieces.reserve(panels.size());
  double work = 0;
  for (Panel* const panel : panels) {
    const Index points = std::ssize(panel->points);
    if (const Index wanted = points > 0 ? size : 0; panel->triangle.size() != wanted) {
      panel->triangle = Buffer<double>(wanted);
    }
    double* triangle = panel->triangle.data();
    if (points > length) {
      crowded.push_back({panel, Buffer<double>(divide_up(points, length) * size)});
      triangle = crowded.back().triangles.data();
    }
    for (Index first = 0; first < points; first += length, triangle += size) {
      pieces.push_back(piece_of(*panel, {first, std::min(first + length, points)}, triangle));
    }
    work += 0.05 * static_cast<double>(points * size);
  }
  schedule(pieces, length);

  const kernels::Samples scaled = samples.scaled();
  const int threads = threads_for(work);
  parallel_for(divide_up(std::ssize(pieces), group), threads, [&](Index task, int /*worker*/) {
    kernels::active().reduce_pieces(scaled, &pieces[task * group],
                                    std::min(group, std::ssize(pieces) - task * group),
                                    degrees[x_axis] + 1, degrees[y_axis] + 1, reduction);
  });
  parallel_for(std::ssize(crowded), threads, [&](Index i, int /*worker*/) {
    merge(crowded[i].triangles.span(), columns, reduction, crowded[i].panel->triangle.span());
  });
}

}  // namespace knotwork
