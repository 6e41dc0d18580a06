#include "fit/scattered/moment_grid.h"

#include <numeric>

#include "base/double_double.h"
#include "fit/scattered/interval_series.h"
#include "fit/scattered/ordered_residual.h"
#include "fit/scattered/panel_sums.h"

namespace knotwork {
namespace {

using kernels::PanelMoments;

/// Boehm's rule: the coefficients of the same spline once `interval` has been split to give
/// `knots`.
std::vector<double> refined(std::span<const double> coefficients, const PerAxis<KnotsView>& knots,
                            Axis axis, Index interval) {
  const auto [t, degree] = knots[axis];
  const double knot = knots[axis].interval(interval).upper;
  const Index length = knots[y_axis].basis_count();
  const PerAxis<Index> steps = {length, 1};
  const PerAxis<Index> old_steps = {axis == y_axis ? length - 1 : length, 1};
  std::vector<double> result(coefficient_count(knots));
  for (Index i = 0; i < knots[axis].basis_count(); ++i) {
    const bool is_mixed = interval < i && i <= interval + degree;
    const double part = is_mixed ? (knot - t[i]) / (t[i + degree + 1] - t[i]) : 0;
    for (Index j = 0; j < knots[other(axis)].basis_count(); ++j) {
      const Index from = (i > interval ? i - 1 : i) * old_steps[axis] + j * old_steps[other(axis)];
      double value = coefficients[from];
      if (is_mixed) value += part * (coefficients[from + old_steps[axis]] - value);
      result[i * steps[axis] + j * steps[other(axis)]] = value;
    }
  }
  return result;
}

void merge_residuals(kernels::ResidualMoments& whole, const kernels::ResidualMoments& part) {
  whole = {whole.total + part.total, whole.along_x + part.along_x, whole.along_y + part.along_y};
}

}  // namespace

// The level is the least in magnitude of a few of the values.
std::vector<double> level_spline(const Samples& samples, const PerAxis<KnotsView>& knots) {
  constexpr Index looks = 32;
  const kernels::Samples data = samples.scaled();
  std::optional<double> level;
  for (Index k = 0; k < looks; ++k) {
    const Index r = samples.size() * k / looks;
    if (data.w != nullptr && data.w[r] == 0) continue;
    const double value = data.f_factor * data.f[r];
    if (!level || std::abs(value) < std::abs(*level)) level = value;
  }
  std::vector<double> coefficients(coefficient_count(knots), level.value_or(0));
  return coefficients;
}

MomentGrid::MomentGrid(const Samples& samples, const PerAxis<KnotsView>& knots,
                       std::span<const Panel> panels, std::vector<double> start)
    : samples_(&samples),
      knots_(knots),
      panels_(panels),
      series_{interval_series(knots[x_axis]), interval_series(knots[y_axis])},
      coefficients_(std::move(start)),
      moments_(std::ssize(panels)),
      slots_(all_panels()) {
  measure(all_panels());
}

std::vector<ShortIndex> MomentGrid::all_panels() const {
  std::vector<ShortIndex> numbers(panels_.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

PerAxis<Index> MomentGrid::intervals_of(Index panel) const {
  const Index per_strip = knots_[y_axis].interval_count();
  return {panel / per_strip, panel % per_strip};
}

Index MomentGrid::panel_at(Axis axis, Index interval, Index across) const {
  return ColumnLayout(knots_, axis).panel(interval, across);
}

kernels::PanelSpline MomentGrid::spline_on(PerAxis<Index> intervals) const {
  return {&series_[x_axis][intervals[x_axis]], &series_[y_axis][intervals[y_axis]],
          knots_[x_axis].order(), knots_[y_axis].order(), knots_[y_axis].basis_count()};
}

Index MomentGrid::corner_of(PerAxis<Index> intervals) const {
  return intervals[x_axis] * knots_[y_axis].basis_count() + intervals[y_axis];
}

kernels::PanelSeries MomentGrid::series_on(PerAxis<Index> intervals,
                                           std::span<const double> coefficients) const {
  return kernels::active().panel_series(spline_on(intervals), &coefficients[corner_of(intervals)]);
}

void MomentGrid::measure(std::span<const ShortIndex> panels) {
  const auto moments_of = [&](Index i) -> PanelMoments& { return moments_[slots_[panels[i]]]; };
  parallel_ranges(std::ssize(panels),
                  threads_for(panels.size() * sizeof(PanelMoments) / 8 * cost::clear_value),
                  [&](Range part) {
                    for (Index i = part.first; i < part.end; ++i) moments_of(i) = {};
                  });
  measure_panels(
      *samples_, std::ssize(panels), [&](Index i) -> const Panel& { return panels_[panels[i]]; },
      moments_of, [&](Index i) { return series_on(intervals_of(panels[i]), coefficients_); });
}

kernels::ResidualMoments MomentGrid::sum_residuals(std::span<const ShortIndex> panels,
                                                   std::span<const double> coefficients) const {
  using Sums = kernels::ResidualMoments;
  const kernels::Samples scaled = samples_->scaled();
  std::vector<Sums> parts(panels.size());
  sum_over_panels<Sums>(
      *samples_, std::ssize(panels), [&](Index i) -> const Panel& { return panels_[panels[i]]; },
      [&](Index i) -> Sums& { return parts[i]; },
      [&](Index i, const kernels::PanelPiece& piece, Sums& sums) {
        merge_residuals(sums, kernels::active().series_residuals(
                                  scaled, piece, series_on(intervals_of(panels[i]), coefficients)));
      },
      merge_residuals);
  Sums whole = {};
  for (const Sums& part : parts) merge_residuals(whole, part);
  return whole;
}

double MomentGrid::residual_of(std::span<const double> coefficients) const {
  const std::optional<double> in_order =
      residual_in_input_order(*samples_, {knots_[x_axis], knots_[y_axis], coefficients});
  return in_order ? *in_order : sum_residuals(all_panels(), coefficients).total;
}

double MomentGrid::residual() const {
  DoubleDouble sum;
  for (const ShortIndex slot : slots_) sum = sum + DoubleDouble{moments_[slot].square};
  return sum.high;
}

double MomentGrid::residual_centre(Axis axis, Index interval) const {
  std::vector<ShortIndex> panels(knots_[other(axis)].interval_count());
  for (Index across = 0; across < std::ssize(panels); ++across)
    panels[across] = static_cast<ShortIndex>(panel_at(axis, interval, across));
  const auto [total, along_x, along_y] = sum_residuals(panels, coefficients_);
  const Interval side = knots_[axis].interval(interval);
  return side.lower + side.length() * (1 + (axis == x_axis ? along_x : along_y) / total) / 2;
}

void MomentGrid::split(const PerAxis<KnotsView>& knots, std::span<const Panel> panels, Axis axis,
                       Index interval) {
  knots_ = knots;
  panels_ = panels;
  series_[axis] = interval_series(knots[axis]);
  coefficients_ = refined(coefficients_, knots, axis, interval);
  if (moments_.size() < std::ssize(panels)) {
    Buffer<PanelMoments> grown(2 * std::ssize(panels));
    std::copy_n(moments_.data(), slots_.size(), grown.data());
    moments_ = std::move(grown);
  }
  std::vector<ShortIndex> halves;
  for (Index across = 0; across < knots[other(axis)].interval_count(); ++across) {
    const Index upper = panel_at(axis, interval + 1, across);
    slots_.insert(slots_.begin() + upper, static_cast<ShortIndex>(slots_.size()));
    halves.push_back(static_cast<ShortIndex>(panel_at(axis, interval, across)));
    halves.push_back(static_cast<ShortIndex>(upper));
  }
  measure(halves);
}

void MomentGrid::move_to(std::span<const double> coefficients) {
  std::vector<double> step(coefficients_.size());
  std::ranges::transform(coefficients, coefficients_, step.begin(), std::minus());
  std::ranges::copy(coefficients, coefficients_.begin());
  double square = 0;
  double cancelled = 0;
  for (Index i = 0, panel = 0; i < knots_[x_axis].interval_count(); ++i) {
    for (Index j = 0; j < knots_[y_axis].interval_count(); ++j, ++panel) {
      PanelMoments& moments = moments_[slots_[panel]];
      kernels::active().shift_moments(series_on({i, j}, step), moments);
      square += moments.square;
      cancelled += moments.cancelled;
    }
  }
  if (!(cancelled <= most_cancellation * square)) measure(all_panels());
}

// A strip's rows of the matrix overlap those of the three strips on each side. So the strips go in
// runs of more than three: first every other run, and then those between.
void MomentGrid::add_products(const ColumnLayout& layout, BandTriangle& gram) const {
  constexpr Index run_length = 6;
  const Axis slow_axis = layout.slow_axis();
  const Index strip_count = layout.slow().interval_count();
  const Index length = layout.fast().interval_count();
  Buffer<kernels::IntervalProducts> fast(length);
  std::ranges::transform(series_[other(slow_axis)], fast.data(), products_of);
  const auto add_run = [&](Index first) {
    std::vector<const PanelMoments*> panels(length);
    for (Index strip = first; strip < std::min(first + run_length, strip_count); ++strip) {
      for (Index position = 0; position < length; ++position) {
        const Index panel = layout.panel(strip, position);
        panels[position] = panels_[panel].points.empty() ? nullptr : &moments_[slots_[panel]];
      }
      const kernels::IntervalProducts slow = products_of(series_[slow_axis][strip]);
      kernels::active().add_strip_products(
          {panels.data(), &slow, fast.data(), length, strip * layout.fast().basis_count(),
           layout.slow().order(), layout.fast().order(), slow_axis == x_axis},
          gram.band());
    }
  };
  const int threads = threads_for(panels_.size() / 2 * cost::panel_products);
  for (const Index start : {Index{0}, run_length}) {
    parallel_for(divide_up(strip_count - start, 2 * run_length), threads,
                 [&](Index k, int /*worker*/) { add_run(start + 2 * run_length * k); });
  }
}

NormalEquations MomentGrid::equations(const ColumnLayout& layout, Index bandwidth) const {
  const auto [x, y] = knots_;
  std::vector<double> rhs(layout.size());
  std::vector<double> scales(layout.size());
  std::vector<std::array<double, kernels::series_terms>> y_bounds(y.interval_count());
  std::ranges::transform(series_[y_axis], y_bounds.begin(), square_bounds);
  std::vector<double> strip_scales(y.basis_count());
  for (Index i = 0, panel = 0; i < x.interval_count(); ++i) {
    std::ranges::fill(strip_scales, 0);
    for (Index j = 0; j < y.interval_count(); ++j, ++panel) {
      const PanelMoments& moments = moments_[slots_[panel]];
      kernels::active().spread_residuals(spline_on({i, j}), moments.residuals,
                                         &rhs[corner_of({i, j})]);
      for (int b = 0; b < y.order(); ++b)
        strip_scales[j + b] += moments.weights[0][0] * y_bounds[j][b];
    }
    const auto x_bounds = square_bounds(series_[x_axis][i]);
    for (int a = 0; a < x.order(); ++a) {
      for (Index j = 0; j < y.basis_count(); ++j)
        scales[corner_of({i + a, j})] += x_bounds[a] * strip_scales[j];
    }
  }
  NormalEquations equations = {BandTriangle(layout.size(), bandwidth),
                               layout.to_columns(std::move(rhs)),
                               layout.to_columns(std::move(scales))};
  add_products(layout, equations.matrix);
  return equations;
}

}  // namespace knotwork
