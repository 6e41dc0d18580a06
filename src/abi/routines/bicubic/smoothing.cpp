#include "abi/routines/bicubic/smoothing.h"

#include "abi/routines/shared/smoothing.h"
#include "abi/stored/warm_starts.h"

namespace knotwork::abi {

Coordinates SmoothingArguments::starting_knots(const double* polynomial_residual,
                                               const PerAxis<Interval>& domain) const {
  if (!warm || !allows_warm_start(*polynomial_residual, s)) return {};
  Coordinates interior;
  for (const Axis axis : both_axes) {
    const Index count = *counts[axis];
    if (count < 2 * end_knots || count > most_knots[axis]) return {};
    interior[axis] = std::span(spline.knots[axis] + end_knots, count - 2 * end_knots);
    if (!are_simple_interior_knots(interior[axis], domain[axis])) return {};
  }
  return interior;
}

void SmoothingArguments::store_knots(const PerAxis<Knots>& knots) const {
  spline.store_knots(knots);
  for (const Axis axis : both_axes) *counts[axis] = static_cast<Integer>(knots[axis].size());
}

Status SmoothingArguments::deliver(SmoothingOutcome outcome, const PerAxis<Knots>& knots,
                                   std::span<const double> coefficients, double residual) const {
  store_knots(knots);
  std::ranges::copy(coefficients, spline.coefficients);
  *fp = residual;
  return warning_of(outcome, s, most_knots, std::ssize(coefficients), residual);
}

Status warning_of(SmoothingOutcome outcome, double s, PerAxis<Index> most_knots, Index coefficients,
                  double residual) {
  const Real wanted = {"s", s};
  const Real reached = {"fp", residual};
  switch (outcome) {
    case SmoothingOutcome::knot_limit:
      return Fault(Cause::knot_limit,
                   "{} needs more knots than {} and {} allow. The spline returned has {}.", wanted,
                   Count{"nxest", most_knots[x_axis]}, Count{"nyest", most_knots[y_axis]}, reached)
          .with_result();
    case SmoothingOutcome::too_many_coefficients:
      return Fault(Cause::too_many_coefficients,
                   "{} is too small: the {} coefficients already outnumber the points of nonzero "
                   "weight. The spline returned has {}.",
                   wanted, coefficients, reached)
          .with_result();
    case SmoothingOutcome::no_place_for_knot:
      return Fault(Cause::no_place_for_knot,
                   "{} is too small: the next knot would lie too close to another. The spline "
                   "returned has {}.",
                   wanted, reached)
          .with_result();
    case SmoothingOutcome::not_monotone:
    case SmoothingOutcome::too_many_trials:
      return convergence_warning(s, residual);
    default:
      return success;
  }
}

bool are_simple_interior_knots(std::span<const double> knots, Interval domain) {
  double previous = domain.lower;
  for (const double knot : knots) {
    if (!(previous < knot)) return false;
    previous = knot;
  }
  return previous < domain.upper;
}

Length surfit_workspace(Index points, PerAxis<int> degrees, PerAxis<Index> most_knots) {
  const auto [kx, ky] = degrees;
  const Index u = most_knots[x_axis] - kx - 1;
  const Index v = most_knots[y_axis] - ky - 1;
  const Index knots = std::ranges::max(most_knots);
  const Index x_band = kx * v + ky + 1;
  const Index y_band = ky * u + kx + 1;
  const Index band = std::min(x_band, y_band);
  const Index wide_band = band + (x_band <= y_band ? v - ky : u - kx);
  return Length(u) * v * (2 + band + wide_band) + (wide_band + 1) +
         Length(2) * (Length(std::max(kx, ky) + 1) * (points + knots) + (u + v + knots - kx - ky));
}

}  // namespace knotwork::abi
