#include "fit/scattered/strip_folding.h"

#include <optional>

#include "base/parallel.h"

namespace knotwork {
namespace {

/// A row of a strip's triangle, which it maps from the interleaved columns of strip_reduction.h to
/// those of the whole problem. There it starts at the column of its own fast B-spline and the
/// strip's first slow one.
class StripRow {
 public:
  StripRow(const BandTriangle& strip, Index fast, Index slow)
      : strip_(&strip), fast_(fast), slow_(slow) {}

  /// How many columns of the whole problem it spans.
  [[nodiscard]] Index width(const ColumnLayout& layout) const {
    return layout.slow().degree * layout.fast().basis_count() + fast_count(layout);
  }

  /// Fills in its entries and returns its right-hand side, as a RowWriter does.
  [[nodiscard]] double write(const ColumnLayout& layout, std::span<double> entries) const {
    const Index order = layout.slow().order();
    const Index run = layout.fast().basis_count();
    const Index row = order * fast_ + slow_;
    const double* next = strip_->row(row).data();
    for (Index fast = 0; fast < fast_count(layout); ++fast) {
      for (Index slow = fast == 0 ? slow_ : 0; slow < order; ++slow)
        entries[slow * run + fast] = *next++;
    }
    return strip_->rhs(row);
  }

 private:
  [[nodiscard]] Index fast_count(const ColumnLayout& layout) const {
    return std::min<Index>(layout.fast().order(), layout.fast().basis_count() - fast_);
  }

  const BandTriangle* strip_;
  Index fast_;  ///< These two give the column of its diagonal.
  Index slow_;
};

}  // namespace

void fold_strips(BandTriangle& triangle, const ColumnLayout& layout, Range strips,
                 PanelSource panel_at, Reduction reduction) {
  assert(triangle.size() == layout.size() && strips.end <= layout.slow().interval_count());
  const StripReducer reducer(layout, panel_at, reduction);
  std::vector<std::optional<BandTriangle>> reduced(strips.size());
  const int threads =
      threads_for(strips.size() * layout.fast().interval_count() * cost::fold_panel);
  parallel_for(strips.size(), threads,
               [&](Index i, int /*worker*/) { reduced[i] = reducer.reduce(strips.first + i); });

  const Index order = layout.slow().order();
  const Index run = layout.fast().basis_count();
  std::vector<StripRow> rows;
  std::vector<Range> columns;
  rows.reserve(strips.size() * order * run);
  columns.reserve(rows.capacity());
  for (Index i = 0; i < strips.size(); ++i) {
    const BandTriangle& strip = *reduced[i];
    triangle.add_residual(strip.residual());
    for (Index fast = 0; fast < run; ++fast) {
      const Index first = (strips.first + i) * run + fast;
      for (Index slow = 0; slow < order; ++slow) {
        if (strip.diagonal(order * fast + slow) == 0) continue;  // no point reached it
        columns.push_back({first, first + rows.emplace_back(strip, fast, slow).width(layout)});
      }
    }
  }
  fold_rows(
      triangle, columns,
      [&](Index r, std::span<double> entries) { return rows[r].write(layout, entries); },
      reduction);
}

}  // namespace knotwork
