// Groups of arguments that several bicubic routines take.
#pragma once

#include "abi/routines/shared/arguments.h"
#include "fit/scattered/samples.h"

namespace knotwork::abi {

/// What an interface calls the parts of a spline.
struct SplineNames {
  PerAxis<const char*> counts;
  PerAxis<const char*> knots;
  const char* coefficients;
};

constexpr SplineNames argument_names = {{"px", "py"}, {"lamda", "mu"}, "c"};

/// A bicubic spline as its caller holds it. The accessors need check_knot_counts() to have passed.
struct SplineArguments {
  const SplineNames& names;
  PerAxis<Index> counts;
  PerAxis<const double*> knots;
  const double* coefficients = nullptr;

  [[nodiscard]] Status check_knot_counts() const {
    return check_counts(
        Cause::knot_count,
        {Count{names.counts[x_axis], counts[x_axis]}, Count{names.counts[y_axis], counts[y_axis]}},
        2 * end_knots, end_knots);
  }

  [[nodiscard]] Array knot_array(Axis axis) const {
    return {names.knots[axis], knots[axis], counts[axis]};
  }
  [[nodiscard]] Range interior_range(Axis axis) const {
    return {end_knots, counts[axis] - end_knots};
  }
  [[nodiscard]] KnotsView view(Axis axis) const { return {knot_array(axis).values, cubic}; }
  [[nodiscard]] Coordinates interior() const {
    return {view(x_axis).interior(), view(y_axis).interior()};
  }
  [[nodiscard]] Index coefficient_count() const {
    return (counts[x_axis] - end_knots) * (counts[y_axis] - end_knots);
  }
  [[nodiscard]] Index panel_count() const {
    return view(x_axis).interval_count() * view(y_axis).interval_count();
  }
  [[nodiscard]] Array coefficient_array() const {
    return {names.coefficients, coefficients, coefficient_count()};
  }
  [[nodiscard]] SurfaceView surface() const {
    return {view(x_axis), view(y_axis), coefficient_array().values};
  }
};

/// Where a fit stores its knots and coefficients.
struct SplineOutput {
  PerAxis<double*> knots;
  double* coefficients;

  void store_knots(const PerAxis<Knots>& fitted) const {
    for (const Axis axis : both_axes) std::ranges::copy(fitted[axis].view().t, knots[axis]);
  }
};

/// The lines of a grid: `mx`, `my`, `x` and `y`.
struct GridArguments {
  PerAxis<Index> counts;
  PerAxis<const double*> lines;

  [[nodiscard]] Status check_line_counts(Index least) const {
    return check_counts(Cause::point_count,
                        {Count{"mx", counts[x_axis]}, Count{"my", counts[y_axis]}}, least);
  }
  [[nodiscard]] Array array(Axis axis) const {
    return {axis == x_axis ? "x" : "y", lines[axis], counts[axis]};
  }
  [[nodiscard]] Coordinates view() const { return {array(x_axis).values, array(y_axis).values}; }
  [[nodiscard]] Index size() const { return counts[x_axis] * counts[y_axis]; }

  [[nodiscard]] Status check_order() const;

  /// For a fit: the lines must be in order and the values finite.
  [[nodiscard]] Status check_data(const double* f) const;
};

/// Makes the samples for a fit, unless a weight or a value that counts is not finite.
Status survey(const Coordinates& points, const Array& f, const Array& w,
              std::optional<Samples>& samples);

}  // namespace knotwork::abi
