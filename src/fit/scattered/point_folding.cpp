#include "fit/scattered/point_folding.h"

#include "function/spline/basis.h"

namespace knotwork {

// The strips would pass `strip_rows` rows to the band, and reducing them costs about as much again.
bool has_few_points(const Samples& samples, const ColumnLayout& layout) {
  const Index strip_rows =
      layout.slow().interval_count() * layout.slow().order() * layout.fast().basis_count();
  return samples.size() <= 2 * strip_rows;
}

void fold_points(BandTriangle& triangle, const Samples& samples, const ColumnLayout& layout,
                 PanelSource panel_at, Reduction reduction) {
  struct Row {
    Index point;
    Index strip;
    Index position;
    double weight;
  };
  const kernels::Samples data = samples.scaled();
  const KnotsView slow = layout.slow();
  const KnotsView fast = layout.fast();
  const Index run = fast.basis_count();
  std::vector<Row> rows;
  std::vector<Range> columns;
  rows.reserve(samples.size());
  columns.reserve(samples.size());
  for (Index strip = 0; strip < slow.interval_count(); ++strip) {
    for (Index position = 0; position < fast.interval_count(); ++position) {
      const Index first = strip * run + position;
      for (const Index point : panel_at(strip, position).points) {
        const double weight = data.w_factor * (data.w == nullptr ? 1 : data.w[point]);
        if (weight == 0) continue;
        rows.push_back({point, strip, position, weight});
        columns.push_back({first, first + layout.bandwidth()});
      }
    }
  }
  const auto write = [&](Index r, std::span<double> entries) {
    const auto [point, strip, position, weight] = rows[r];
    const BasisValues across = basis_at(slow, strip, samples.points()[layout.slow_axis()][point]);
    const BasisValues along =
        basis_at(fast, position, samples.points()[other(layout.slow_axis())][point]);
    for (int i = 0; i < slow.order(); ++i) {
      for (int j = 0; j < fast.order(); ++j) entries[i * run + j] = weight * across[i] * along[j];
    }
    return weight * (data.f_factor * data.f[point]);
  };
  fold_rows(triangle, columns, write, reduction);
}

}  // namespace knotwork
