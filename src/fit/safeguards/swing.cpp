#include "fit/safeguards/swing.h"

#include "function/spline/basis.h"

namespace knotwork {
namespace {

constexpr double residuals_allowed = 10;

/// With evenly spaced points, a lone knot on the second gives |s - q| = 4.9 |r - q|. That fit is
/// well determined, so it must pass.
constexpr double cubic_errors_allowed = 6;

constexpr double share_of_range_at_end = 1.0 / 3;
constexpr double share_of_range_in_gap = 0.5;

/// The fraction of the outermost gap, from the end, at which a swing peaks and is measured.
constexpr double peak = 0.4;

/// The Lagrange polynomial of point i, evaluated at `at`.
double lagrange_weight(std::span<const double> points, std::size_t i, double at) {
  double weight = 1;
  for (std::size_t j = 0; j < points.size(); ++j) {
    if (j != i) weight *= (at - points[j]) / (points[i] - points[j]);
  }
  return weight;
}

/// The size of a typical residual near each end, and the range of the data.
struct SwingScale {
  std::array<double, 2> residual;
  double range;
};

/// Measures curves that share their knots, and keeps the worst.
class SwingGauge {
 public:
  SwingGauge(KnotsView knots, std::span<const double> x, const SwingScale& scale);

  void measure(std::span<const double> coefficients);
  [[nodiscard]] Swing swing() const;

 private:
  /// A linear function of the coefficients at one end, and its greatest magnitude so far.
  struct EndMeasure {
    std::array<double, 8> weights = {};
    double greatest = 0;
  };
  struct Probe {
    bool is_needed = false;
    EndMeasure departure;    ///< s - q.
    EndMeasure cubic_error;  ///< r - q, which estimates the error of q.
  };

  void prepare(End end);
  void measure_turns(std::span<const double> coefficients, Index interval);

  KnotsView knots_;
  std::span<const double> x_;
  SwingScale scale_;
  std::array<Probe, 2> probes_;
  double allowed_in_gap_;
  double greatest_in_gap_ = 0;
};

SwingGauge::SwingGauge(KnotsView knots, std::span<const double> x, const SwingScale& scale)
    : knots_(knots), x_(x), scale_(scale), allowed_in_gap_(share_of_range_in_gap * scale.range) {
  if (knots.interior().empty() || x.size() < 5) return;
  // Without a knot on the second point, the spline is the not-a-knot interpolant of its own values,
  // which is well conditioned.
  if (knots.interior().front() == x[1]) prepare(lower_end);
  if (knots.interior().back() == x[x.size() - 2]) prepare(upper_end);
}

void SwingGauge::prepare(End end) {
  Probe& probe = probes_[end];
  probe.is_needed = true;
  const auto add_value = [&](double x, double to_departure, double to_error) {
    const Index interval = knots_.locate(x);
    const BasisValues basis = basis_at(knots_, interval, x);
    for (int j = 0; j < 4; ++j) {
      const Index k = counted_from(end, interval + j, knots_.basis_count());
      probe.departure.weights[k] += to_departure * basis[j];
      probe.cubic_error.weights[k] += to_error * basis[j];
    }
  };
  std::array<double, 5> outer;
  for (Index i = 0; i < 5; ++i) outer[i] = x_[counted_from(end, i, std::ssize(x_))];
  const double at = std::lerp(outer[0], outer[1], peak);
  add_value(at, 1, 0);
  for (std::size_t i = 0; i < 5; ++i) {
    const double in_cubic = i < 4 ? lagrange_weight(std::span(outer).first(4), i, at) : 0;
    add_value(outer[i], -in_cubic, lagrange_weight(outer, i, at) - in_cubic);
  }
}

void SwingGauge::measure(std::span<const double> coefficients) {
  const Index count = std::ssize(coefficients);
  for (const End end : both_ends) {
    if (!probes_[end].is_needed) continue;
    for (EndMeasure* const measure : {&probes_[end].departure, &probes_[end].cubic_error}) {
      double sum = 0;
      for (Index k = 0; k < std::min(count, std::ssize(measure->weights)); ++k) {
        sum += measure->weights[k] * coefficients[counted_from(end, k, count)];
      }
      measure->greatest = std::max(measure->greatest, std::abs(sum));
    }
  }
  // On each interval the spline lies within the range of four coefficients, and it can have an
  // extremum only if they are not monotone.
  for (Index i = 0; i + 3 < count; ++i) {
    const double* const c = &coefficients[i];
    const auto [least, greatest] = std::minmax({c[0], c[1], c[2], c[3]});
    if (greatest - least > std::max(allowed_in_gap_, greatest_in_gap_) &&
        std::abs(c[1] - c[0]) + std::abs(c[2] - c[1]) + std::abs(c[3] - c[2]) >
            (1 + 1e-9) * std::abs(c[3] - c[0])) {
      measure_turns(coefficients, i);
    }
  }
}

void SwingGauge::measure_turns(std::span<const double> coefficients, Index interval) {
  const auto splines = basis_in_local_form(knots_, interval);
  std::array<double, 4> bezier = {};
  for (int a = 0; a < 4; ++a) {
    for (int j = 0; j < 4; ++j) bezier[a] += coefficients[interval + j] * splines[j][a];
    if (a == 1 || a == 2) bezier[a] /= 3;
  }
  const auto value = [&](double s) {
    const double r = 1 - s;
    return r * r * (r * bezier[0] + 3 * s * bezier[1]) +
           s * s * (3 * r * bezier[2] + s * bezier[3]);
  };
  // The slope is a multiple of a s^2 + 2 b s + c.
  const double c = bezier[1] - bezier[0];
  const double b = bezier[2] - bezier[1] - c;
  const double a = bezier[3] - bezier[2] - 2 * b - c;
  if (!(b * b > a * c)) return;
  const double q = -(b + std::copysign(std::sqrt(b * b - a * c), b));
  const Interval span = knots_.interval(interval);
  for (const auto& [above, below] : {std::pair(q, a), std::pair(c, q)}) {
    if (!(above * below > 0 && std::abs(above) < std::abs(below))) continue;
    const double s = above / below;
    const Index next = std::clamp<Index>(count_at_or_below(x_, span.lower + s * span.length()), 1,
                                         std::ssize(x_) - 1);
    const double left = value((x_[next - 1] - span.lower) / span.length());
    const double right = value((x_[next] - span.lower) / span.length());
    greatest_in_gap_ = std::max(
        {greatest_in_gap_, value(s) - std::max(left, right), std::min(left, right) - value(s)});
  }
}

Swing SwingGauge::swing() const {
  Swing found;
  if (scale_.range == 0) return found;
  for (const End end : both_ends) {
    const Probe& probe = probes_[end];
    const double allowed = std::min(residuals_allowed * scale_.residual[end] +
                                        cubic_errors_allowed * probe.cubic_error.greatest,
                                    share_of_range_at_end * scale_.range);
    if (allowed > 0) found.at_end[end] = probe.departure.greatest / allowed;
  }
  found.in_gap = greatest_in_gap_ / allowed_in_gap_;
  return found;
}

/// The rows of `coefficients` run along the axis that is measured.
Swing swing_along(Axis axis, const GridSearch& search, const Matrix& coefficients,
                  const SwingScale& scale) {
  constexpr Index lines_per_interval = 4;  // enough to show what a cubic does across the axis
  SwingGauge gauge(search.knots()[axis], search.lines()[axis], scale);
  const KnotsView across = search.knots()[other(axis)];
  const std::span<const double> places = search.lines()[other(axis)];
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

/// The ends are scaled first, since their difference could overflow.
double scaled_length(Interval range) {
  const double factor = scale_of(range).factor();
  return factor * range.upper - factor * range.lower;
}

}  // namespace

PerAxis<Swing> measure_swings(const CurveSearch& search) {
  const CurveData& data = search.data();
  const double rms = std::sqrt(search.fit().residual / static_cast<double>(data.size()));
  const auto unweighted = [&](std::span<const double> w) {
    return rms / (data.w_scale().factor() * std::ranges::min(w));
  };
  SwingGauge gauge(
      search.knots(), data.x,
      {{unweighted(data.w.first(4)), unweighted(data.w.last(4))}, scaled_length(data.y_range)});
  gauge.measure(search.fit().coefficients);
  return {gauge.swing(), Swing()};
}

PerAxis<Swing> measure_swings(const GridSearch& search) {
  const auto& [x, y] = search.lines();
  const GridFit& fit = search.fit();
  const double rms = std::sqrt(fit.residual / static_cast<double>(x.size() * y.size()));
  const SwingScale scale = {{rms, rms}, scaled_length(search.value_range())};
  return {swing_along(x_axis, search, fit.coefficients.transposed(), scale),
          swing_along(y_axis, search, fit.coefficients, scale)};
}

}  // namespace knotwork
