#include "fit/scattered/panel_grid.h"

#include <limits>

#include "base/parallel.h"
#include "fit/scattered/path_choice.h"
#include "fit/scattered/point_folding.h"
#include "fit/scattered/strip_folding.h"

namespace knotwork {
namespace {

PerAxis<int> degrees_of(const PerAxis<Knots>& knots) {
  return {knots[x_axis].view().degree, knots[y_axis].view().degree};
}

}  // namespace

PanelGrid::PanelGrid(const Samples& samples, PerAxis<Knots> knots, Paths paths)
    : samples_(&samples),
      knots_(std::move(knots)),
      reduction_(samples.reduction_for(coefficient_count(views(knots_)))),
      order_(samples.points(),
             {knots_[x_axis].view().interior(), knots_[y_axis].view().interior()}),
      panels_(make_panels(views(knots_), order_)) {
  if (is_cholesky_promising(samples, views(knots_), order_, paths)) {
    moments_.emplace(samples, views(knots_), panels_, level_spline(samples, views(knots_)));
  } else {
    use_triangles();
  }
}

void PanelGrid::use_triangles() {
  moments_.reset();
  for (const Axis axis : both_axes) update_local_forms(axis);
  std::vector<Panel*> all;
  all.reserve(panels_.size());
  for (Panel& panel : panels_) all.push_back(&panel);
  reduce_panels(*samples_, degrees_of(knots_), all, reduction_);
}

void PanelGrid::update_local_forms(Axis axis) {
  const KnotsView knots = knots_[axis].view();
  local_forms_[axis].resize(knots.interval_count());
  for (Index i = 0; i < knots.interval_count(); ++i) {
    local_forms_[axis][i] = basis_in_local_form(knots, i);
  }
}

void PanelGrid::use_rotations() {
  reduction_ = Reduction::rotations;
  use_triangles();
}

void PanelGrid::insert(Axis axis, double knot) {
  assert(knots_[axis].view().domain().contains(knot));
  const Index per_strip = knots_[y_axis].view().interval_count();
  const Index split_interval = knots_[axis].view().locate(knot);
  const Index split_count = knots_[other(axis)].view().interval_count();
  knots_[axis].insert(knot);

  // A knot in x puts the upper halves in a new strip, after the one that it splits. A knot in y
  // puts each upper half just after its lower half.
  const Index step = axis == x_axis ? per_strip : 1;
  std::vector<Panel> grown(panels_.size() + split_count);
  std::vector<Panel*> halves;
  halves.reserve(2 * split_count);
  for (Index p = 0; p < std::ssize(panels_); ++p) {
    PerAxis<Index> at = {p / per_strip, p % per_strip};
    const bool is_split = at[axis] == split_interval;
    if (at[axis] > split_interval) ++at[axis];
    const Index place = at[x_axis] * knots_[y_axis].view().interval_count() + at[y_axis];
    Panel& lower = grown[place] = std::move(panels_[p]);
    if (!is_split) continue;
    Panel& upper = grown[place + step];
    upper = {lower.points, lower.sides, {}};
    lower.sides[axis].upper = upper.sides[axis].lower = knot;
    halves.insert(halves.end(), {&lower, &upper});
  }
  panels_ = std::move(grown);

  const int threads =
      threads_for(samples_->size() * split_count / std::ssize(panels_) * cost::select_point);
  parallel_for(split_count, threads, [&](Index i, int /*worker*/) {
    const std::span<const ShortIndex> points = halves[2 * i]->points;
    const Index below = order_.split(points, samples_->points()[axis], knot);
    halves[2 * i]->points = points.first(below);
    halves[2 * i + 1]->points = points.subspan(below);
  });

  if (samples_->reduction_for(coefficient_count(views(knots_))) == Reduction::rotations &&
      reduction_ != Reduction::rotations) {
    use_rotations();
  } else if (moments_) {
    moments_->split(views(knots_), panels_, axis, split_interval);
  } else {
    update_local_forms(axis);
    reduce_panels(*samples_, degrees_of(knots_), halves, reduction_);
  }
}

BandTriangle PanelGrid::assemble(const ColumnLayout& layout) const {
  assert(!moments_);
  BandTriangle triangle(layout.size(), layout.bandwidth());
  const auto panel_at = [&](Index strip, Index position) -> const Panel& {
    return panels_[layout.panel(strip, position)];
  };
  if (has_few_points(*samples_, layout)) {
    fold_points(triangle, *samples_, layout, panel_at, reduction_);
  } else {
    fold_strips(triangle, layout, {0, layout.slow().interval_count()}, panel_at, reduction_);
  }
  return triangle;
}

PanelGrid::LocalCoefficients PanelGrid::localise(PerAxis<Index> intervals,
                                                 std::span<const double> coefficients) const {
  const auto [x, y] = views(knots_);
  const LocalForm& x_form = local_forms_[x_axis][intervals[x_axis]];
  const LocalForm& y_form = local_forms_[y_axis][intervals[y_axis]];
  LocalCoefficients local = {};
  for (int i = 0; i < x.order(); ++i) {
    const double* const row =
        &coefficients[(intervals[x_axis] + i) * y.basis_count() + intervals[y_axis]];
    BasisValues curve = {};
    for (int j = 0; j < y.order(); ++j) {
      for (int b = 0; b < max_order; ++b) curve[b] += row[j] * y_form[j][b];
    }
    for (int a = 0; a < x.order(); ++a) {
      for (int b = 0; b < y.order(); ++b) local[a * y.order() + b] += x_form[i][a] * curve[b];
    }
  }
  return local;
}

PerAxis<std::vector<double>> PanelGrid::interval_residuals(std::span<const double> coefficients) {
  if (moments_) moments_->move_to(coefficients);
  const auto [x, y] = views(knots_);
  PerAxis<std::vector<double>> sums = {std::vector<double>(x.interval_count()),
                                       std::vector<double>(y.interval_count())};
  for (Index i = 0; i < x.interval_count(); ++i) {
    for (Index j = 0; j < y.interval_count(); ++j) {
      const Index number = i * y.interval_count() + j;
      if (panels_[number].points.empty()) continue;
      const double sum =
          moments_ ? moments_->residual(number)
                   : PackedTriangle(panels_[number].triangle.data(), Index{x.order()} * y.order())
                         .residual_of(localise({i, j}, coefficients).data());
      sums[x_axis][i] += sum;
      sums[y_axis][j] += sum;
    }
  }
  return sums;
}

double PanelGrid::residual_centre(Axis axis, Index interval,
                                  std::span<const double> coefficients) const {
  if (moments_) return moments_->residual_centre(axis, interval);
  const PerAxis<KnotsView> knots = views(knots_);
  const kernels::Samples scaled = samples_->scaled();
  std::vector<kernels::ResidualMoments> moments(knots[other(axis)].interval_count());
  const int threads =
      threads_for(samples_->size() / knots[axis].interval_count() * cost::measure_point);
  parallel_for(std::ssize(moments), threads, [&](Index across, int /*worker*/) {
    PerAxis<Index> at = {across, across};
    at[axis] = interval;
    const Panel& panel = panels_[at[x_axis] * knots[y_axis].interval_count() + at[y_axis]];
    moments[across] = kernels::active().residual_moments(
        scaled, piece_of(panel, {0, std::ssize(panel.points)}), knots[x_axis].order(),
        knots[y_axis].order(), localise(at, coefficients).data());
  });

  double total = 0;
  double moment = 0;
  for (const kernels::ResidualMoments& part : moments) {
    total += part.total;
    moment += axis == x_axis ? part.along_x : part.along_y;
  }
  const Interval side = knots[axis].interval(interval);
  return side.lower + side.length() * (moment / total);
}

// On a symmetric grid, or along a track, the centre of the residuals lies on a line of points.
// Rounding would choose their side of the knot, and so all the later knots. This puts them above
// it.
double PanelGrid::onto_points(Axis axis, Index interval, double position) const {
  const ColumnLayout strips(views(knots_), axis);
  const double doubt = 0x1p-32 * strips.slow().interval(interval).length();
  const std::span<const double> coordinates = samples_->points()[axis];
  double least = std::numeric_limits<double>::infinity();
  for (Index across = 0; across < strips.fast().interval_count(); ++across) {
    for (const ShortIndex point : panels_[strips.panel(interval, across)].points) {
      if (std::abs(coordinates[point] - position) <= doubt)
        least = std::min(least, coordinates[point]);
    }
  }
  return std::isfinite(least) ? least : position;
}

}  // namespace knotwork
