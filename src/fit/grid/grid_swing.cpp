#include "fit/grid/grid_swing.h"

#include "fit/axis/stretch.h"

namespace knotwork {
namespace {

/// A few lines in each knot interval show all that a cubic does there.
constexpr Index lines_per_interval = 4;

/// The rows of `coefficients` run along the axis that is measured.
Swing swing_along(Axis axis, const PerAxis<KnotsView>& knots, const Matrix& coefficients,
                  const Coordinates& lines, const SwingScale& scale) {
  SwingGauge gauge(knots[axis], lines[axis], scale);
  const KnotsView across = knots[other(axis)];
  const std::span<const double> places = lines[other(axis)];
  std::vector<double> curve(coefficients.columns());
  const auto measure_at = [&](Index interval, double place) {
    const NarrowRow basis = basis_row(across, interval, place);
    std::array<const double*, 4> rows;
    for (int j = 0; j < 4; ++j) rows[j] = coefficients.row(interval + j);
    kernels::active().combine_rows(rows.data(), basis.entries.data(), 4, std::ssize(curve),
                                   curve.data());
    gauge.measure(curve);
  };
  Index first = 0;
  for (Index interval = 0; interval < across.interval_count(); ++interval) {
    const Index end = count_at_or_below(places, across.interval(interval).upper) - 1;
    const Index step = divide_up(end - first, lines_per_interval);
    for (; first < end; first += step) measure_at(interval, places[first]);
    first = end;
  }
  measure_at(across.interval_count() - 1, places.back());
  return gauge.swing();
}

}  // namespace

PerAxis<Swing> swings_along_lines(const PerAxis<KnotsView>& knots, const Matrix& coefficients,
                                  const Coordinates& lines, const SwingScale& scale) {
  return {swing_along(x_axis, knots, coefficients.transposed(), lines, scale),
          swing_along(y_axis, knots, coefficients, lines, scale)};
}

}  // namespace knotwork
