// A strip touches `order` runs of columns, one for each slow B-spline alive on it. With those runs
// interleaved, a panel's columns are adjacent, and the strip is a narrow band problem of its own.
// Solving that first leaves the wide band `order` rows a panel in place of `order` squared.
#include "fit/scattered/strip_folding.h"

#include <optional>

#include "base/parallel.h"
#include "spline/basis.h"

namespace knotwork {
namespace {

using kernels::group;

/// The factors of kernels::BasisChange for one interval of one axis.
using Factors = std::array<double, max_order * round_up(Index{max_order} * max_order, group)>;

class StripReducer {
 public:
  StripReducer(const ColumnLayout& layout, PanelSource panel_at, Reduction reduction)
      : layout_(layout),
        panel_at_(panel_at),
        reduction_(reduction),
        order_(layout.slow().order()),
        columns_(order_ * layout.fast().order()),
        stride_(round_up(columns_, group)),
        fast_factors_(layout.fast().interval_count() * layout.fast().order() * stride_) {
    const KnotsView fast = layout.fast();
    for (Index position = 0; position < fast.interval_count(); ++position) {
      write_factors(
          fast, position, [&](Index column) { return column / order_; },
          &fast_factors_[position * fast.order() * stride_]);
    }
  }

  [[nodiscard]] BandTriangle reduce(Index strip) const {
    BandTriangle triangle(order_ * layout_.fast().basis_count(), columns_);
    Factors slow_factors;
    write_factors(
        layout_.slow(), strip, [&](Index column) { return column % order_; }, slow_factors.data());

    const Index panel_count = layout_.fast().interval_count();
    const Index batch = std::min<Index>(panel_count, 32);
    Buffer<double> values(batch * columns_ * stride_);
    Buffer<double> rhs(batch * columns_);
    std::vector<Range> rows;
    rows.reserve(rhs.size());
    for (Index position = 0; position < panel_count; ++position) {
      if (const Panel& panel = panel_at_(strip, position); !panel.points.empty()) {
        kernels::active().change_basis(panel.triangle.data(), basis_change(slow_factors, position),
                                       &values[std::ssize(rows) * stride_]);
        for (Index k = 0; k < columns_; ++k) {
          rhs[std::ssize(rows)] = packed_row(panel.triangle.span(), columns_, k).back();
          rows.push_back({position * order_, position * order_ + columns_});
        }
        triangle.add_residual(panel.triangle.span().back());
      }
      if (std::ssize(rows) == rhs.size() || (position + 1 == panel_count && !rows.empty())) {
        const auto write = [&](Index r, std::span<double> entries) {
          std::copy_n(&values[r * stride_], columns_, entries.data());
          return rhs[r];
        };
        fold_rows(triangle, rows, write, reduction_);
        rows.clear();
      }
    }
    return triangle;
  }

 private:
  template <class SplineOfColumn>
  void write_factors(KnotsView knots, Index interval, SplineOfColumn spline_of,
                     double* factors) const {
    std::fill_n(factors, knots.order() * stride_, 0.0);
    if (knots.interval(interval).length() == 0) return;
    const auto local = basis_in_local_form(knots, interval);
    for (Index column = 0; column < columns_; ++column) {
      const BasisValues& spline = local[spline_of(column)];
      for (int a = 0; a < knots.order(); ++a) factors[a * stride_ + column] = spline[a];
    }
  }

  [[nodiscard]] kernels::BasisChange basis_change(const Factors& slow, Index position) const {
    const double* const fast = &fast_factors_[position * layout_.fast().order() * stride_];
    const bool x_is_slow = layout_.slow_axis() == x_axis;
    return {x_is_slow ? slow.data() : fast, x_is_slow ? fast : slow.data(), stride_,
            layout_.knots()[x_axis].order(), layout_.knots()[y_axis].order()};
  }

  const ColumnLayout& layout_;
  PanelSource panel_at_;
  Reduction reduction_;
  Index order_;
  Index columns_;
  Index stride_;
  Buffer<double> fast_factors_;
};

}  // namespace

void fold_strips(BandTriangle& triangle, const ColumnLayout& layout, Range strips,
                 PanelSource panel_at, Reduction reduction) {
  const StripReducer reducer(layout, panel_at, reduction);
  std::vector<std::optional<BandTriangle>> reduced(strips.size());
  const int threads =
      threads_for(strips.size() * layout.fast().interval_count() * cost::fold_panel);
  parallel_for(strips.size(), threads,
               [&](Index i, int /*worker*/) { reduced[i] = reducer.reduce(strips.first + i); });

  const Index order = layout.slow().order();
  const Index run = layout.fast().basis_count();
  struct Origin {
    const BandTriangle* strip;
    Index row;
    Index place_in_run;
  };
  std::vector<Origin> origins;
  std::vector<Range> rows;
  origins.reserve(strips.size() * order * run);
  rows.reserve(origins.capacity());
  for (Index i = 0; i < strips.size(); ++i) {
    const BandTriangle& strip = *reduced[i];
    triangle.add_residual(strip.residual());
    const Index start = (strips.first + i) * run;
    for (Index j = 0; j < run; ++j) {
      const Index end = start + (order - 1) * run + std::min(j + layout.fast().order(), run);
      for (Index k = j * order; k < (j + 1) * order; ++k) {
        if (strip.diagonal(k) == 0) continue;
        origins.push_back({&strip, k, j});
        rows.push_back({start + j, end});
      }
    }
  }

  const auto write = [&](Index r, std::span<double> entries) {
    const auto [strip, row, j] = origins[r];
    const double* next = strip->row(row).data();
    Index slow = row - j * order;
    for (Index fast = 0; fast < std::min<Index>(layout.fast().order(), run - j); ++fast, slow = 0) {
      for (; slow < order; ++slow) entries[slow * run + fast] = *next++;
    }
    return strip->rhs(row);
  };
  fold_rows(triangle, rows, write, reduction);
}

}  // namespace knotwork
