#include "fit/scattered/strip_reduction.h"

#include "function/spline/basis.h"

namespace knotwork {

using kernels::group;

StripReducer::StripReducer(const ColumnLayout& layout, PanelSource panel_at, Reduction reduction)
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

BandTriangle StripReducer::reduce(Index strip) const {
  BandTriangle triangle(order_ * layout_.fast().basis_count(), columns_);
  std::array<double, max_order * round_up(Index{max_order} * max_order, group)> slow_factors;
  write_factors(
      layout_.slow(), strip, [&](Index column) { return column % order_; }, slow_factors.data());

  const Index panel_count = layout_.fast().interval_count();
  constexpr Index panels_in_cache = 32;
  const Index batch = std::min(panel_count, panels_in_cache);
  Buffer<double> values(batch * columns_ * stride_);
  Buffer<double> rhs(batch * columns_);
  std::vector<Range> rows;
  rows.reserve(rhs.size());
  for (Index position = 0; position < panel_count; ++position) {
    if (const Panel& panel = panel_at_(strip, position); !panel.points.empty()) {
      kernels::active().change_basis(panel.triangle.data(),
                                     basis_change(slow_factors.data(), position),
                                     &values[std::ssize(rows) * stride_]);
      for (Index k = 0; k < columns_; ++k) {
        rhs[std::ssize(rows)] = PackedTriangle(panel.triangle.data(), columns_).rhs(k);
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

void StripReducer::write_factors(KnotsView knots, Index interval,
                                 FunctionRef<Index(Index)> spline_of_column,
                                 double* factors) const {
  std::fill_n(factors, knots.order() * stride_, 0.0);
  if (knots.interval(interval).length() == 0) return;
  const auto local = basis_in_local_form(knots, interval);
  for (Index column = 0; column < columns_; ++column) {
    const BasisValues& spline = local[spline_of_column(column)];
    for (int a = 0; a < knots.order(); ++a) factors[a * stride_ + column] = spline[a];
  }
}

kernels::BasisChange StripReducer::basis_change(const double* slow_factors, Index position) const {
  const double* const fast = &fast_factors_[position * layout_.fast().order() * stride_];
  const bool x_is_slow = layout_.slow_axis() == x_axis;
  return {x_is_slow ? slow_factors : fast, x_is_slow ? fast : slow_factors, stride_,
          layout_.knots()[x_axis].order(), layout_.knots()[y_axis].order()};
}

}  // namespace knotwork
