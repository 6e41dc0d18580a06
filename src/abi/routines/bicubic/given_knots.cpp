#include "abi/routines/bicubic/given_knots.h"

#include "abi/routines/bicubic/panel_lists.h"
#include "fit/safeguards/rank_rescue.h"

namespace knotwork::abi {
namespace {

Status check_placement(const Array& knots, Range interior, const Array& data, Interval extent) {
  if (Status fault = check_knot_order(knots, interior)) return fault;
  for (Index i = interior.first; i < interior.end; ++i) {
    if (!extent.contains(knots.values[i])) {
      return Fault(Cause::knot_outside_data,
                   "{}, but interior knots must lie inside the range of {}, from {} to {}.",
                   knots.element(i), Name{data.name}, extent.lower, extent.upper);
    }
  }
  return success;
}

Status check_multiplicity(const Array& knots, Range interior, const Array& data, Interval extent) {
  if (Status fault = check_spread(data, extent)) return fault;
  for (Index i = interior.first; i < interior.end; ++i) {
    const double knot = knots.values[i];
    if (knot == extent.lower || knot == extent.upper) {
      return Fault(Cause::knots_coincide,
                   "{} is an extreme of {}, where four end knots go, but at most four knots may "
                   "coincide.",
                   knots.element(i), Name{data.name});
    }
    if (i + end_knots < interior.end && knot == knots.values[i + end_knots]) {
      return Fault(Cause::knots_coincide, "{} and {}, but at most four knots may coincide.",
                   knots.element(i), knots.element(i + end_knots));
    }
  }
  return success;
}

}  // namespace

Status GivenKnotsCall::check_sizes() const {
  if (Status fault = points.check_point_count(2)) return fault;
  return spline.check_knot_counts();
}

Status GivenKnotsCall::run(const Policy& policy) const {
  PerAxis<Interval> box;
  if (Status fault = points.measure_box(box)) return fault;
  for (const auto check : {check_placement, check_multiplicity}) {
    for (const Axis axis : both_axes) {
      if (Status fault = check(spline.knot_array(axis), spline.interior_range(axis),
                               points.array(axis), box[axis])) {
        return fault;
      }
    }
  }
  const Coordinates interior = spline.interior();
  PanelNumbers numbers(points.view(), interior);
  if (Status fault = check_panel_lists(numbers, point)) return fault;
  const PanelOrder order(std::move(numbers));
  const Array values("f", f, points.count);
  const Array weights("w", w, points.count);
  std::optional<Samples> samples;
  if (Status fault = survey(points.view(), values, weights, samples)) return fault;
  if (samples->used_count() == 0) {
    return Fault(Cause::too_little_weight,
                 "Every element of {} is 0, but at least one must not be.", Name{"w"});
  }

  const PerAxis<Knots> knots = make_knots(box, {cubic, cubic}, interior);
  const ScatteredFit fit =
      fit_least_squares(*samples, ColumnLayout(views(knots), x_axis), order,
                        RankRule::against_weights(*samples, eps), Baseline::mean, policy);
  if (fit.rank == 0) {
    return Fault(Cause::too_little_weight,
                 "{} exceeds every element of {}, the largest being {}, so the rank is 0.",
                 Real{"eps", eps}, Name{"dl"}, std::ranges::max(fit.diagonal));
  }
  if (!fit.is_finite()) return overflow_fault(values, weights.values);

  for (const Axis axis : both_axes) {
    std::fill_n(output.knots[axis], end_knots, box[axis].lower);
    std::fill_n(output.knots[axis] + spline.interior_range(axis).end, end_knots, box[axis].upper);
  }
  std::ranges::copy(fit.coefficients, output.coefficients);
  std::ranges::copy(fit.diagonal, dl);
  *sigma = fit.residual;
  *rank = static_cast<Integer>(fit.rank);
  return success;
}

}  // namespace knotwork::abi
