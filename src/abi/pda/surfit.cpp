#include "abi/pda/surfit.h"

#include "abi/routines/bicubic/smoothing.h"
#include "fit/safeguards/rank_rescue.h"
#include "linalg/scans.h"

namespace knotwork::abi::pda {
namespace {

enum Mode : int { given_knots = -1, cold_start = 0, warm_start = 1 };

using InteriorKnots = PerAxis<std::vector<double>>;

bool has_valid_scalars(const SurfitCall& call) {
  constexpr Index most_points = Index{1} << 44;
  if (call.iopt < given_knots || call.iopt > warm_start) return false;
  if (!(call.eps > 0 && call.eps < 1) || (call.iopt != given_knots && !(call.s >= 0))) return false;
  Index polynomial_terms = 1;
  Index panels = 1;
  for (const Axis axis : both_axes) {
    if (!is_degree(call.degrees[axis])) return false;
    const Index order = call.degrees[axis] + 1;
    if (call.most_knots[axis] < 2 * order || call.most_knots[axis] > call.nmax) return false;
    if (!(call.domain[axis].length() > 0) || std::isinf(call.domain[axis].length())) return false;
    polynomial_terms *= order;
    panels *= call.most_knots[axis] - 2 * order + 1;
  }
  // PDA accepts LWRK1 one below its own formula, and does not look at LWRK2 until it needs it.
  return call.m >= polynomial_terms && call.m <= most_points &&
         call.lwrk1 >= surfit_workspace(call.m, call.degrees, call.most_knots).value() - 1 &&
         call.kwrk >= call.m + panels;
}

Buffer<double> widened(const float* values, Index count) {
  Buffer<double> wide(count);
  widen(std::span(values, count), wide.data());
  return wide;
}

std::optional<InteriorKnots> read_interior_knots(const SurfitCall& call) {
  InteriorKnots interior;
  for (const Axis axis : both_axes) {
    const Index count = *call.counts[axis];
    const Index order = call.degrees[axis] + 1;
    if (count < 2 * order || count > call.most_knots[axis]) return std::nullopt;
    interior[axis].assign(call.knots[axis] + order, call.knots[axis] + count - order);
    if (!are_simple_interior_knots(interior[axis], call.domain[axis])) return std::nullopt;
  }
  return interior;
}

bool fits_in_floats(const ScatteredFit& fit) {
  return fits_in_float(fit.residual) && std::ranges::all_of(fit.coefficients, fits_in_float);
}

void store_knots(const SurfitCall& call, const PerAxis<Knots>& knots) {
  for (const Axis axis : both_axes) narrow(knots[axis].view().t, call.knots[axis]);
}

void store_fit(const SurfitCall& call, const ScatteredFit& fit) {
  narrow(fit.coefficients, call.c);
  narrow(fit.diagonal, call.wrk1 + 1);
  *call.fp = static_cast<float>(fit.residual);
}

int shortage_code(const DeficiencyAllowance& allowance) {
  return static_cast<int>(std::clamp<Index>(allowance.wanted(), invalid_input + 1, largest_int));
}

int outcome_code(const ScatteredSmoothing& result) {
  switch (result.outcome) {
    case SmoothingOutcome::knot_limit:
      return 1;
    case SmoothingOutcome::not_monotone:
      return 2;
    case SmoothingOutcome::too_many_trials:
      return 3;
    case SmoothingOutcome::too_many_coefficients:
      return 4;
    case SmoothingOutcome::no_place_for_knot:
      return 5;
    case SmoothingOutcome::polynomial:
      return -2;
    default:
      if (result.fit.is_deficient()) return -static_cast<int>(result.fit.rank);
      if (result.fit.residual == 0) return -1;
      return has_interior_knots(result.knots) ? 0 : -2;
  }
}

// NX and NY are never written here: callers pass expressions.
int fit_on_given_knots(const SurfitCall& call, const Samples& samples, const Policy& policy) {
  const std::optional<InteriorKnots> given = read_interior_knots(call);
  if (!given) return invalid_input;
  const Coordinates interior = {(*given)[x_axis], (*given)[y_axis]};
  const PerAxis<Knots> knots = make_knots(call.domain, call.degrees, interior);
  const auto layout = ColumnLayout::narrowest(views(knots), x_axis);
  const ScatteredFit fit =
      fit_least_squares(samples, layout, PanelOrder(samples.points(), interior),
                        RankRule::against_largest(call.eps), Baseline::polynomial, policy);
  DeficiencyAllowance allowance(call.lwrk2);
  if (fit.is_deficient() && !allowance.permits(layout.size(), layout.bandwidth())) {
    return shortage_code(allowance);
  }
  if (!fits_in_floats(fit)) return invalid_input;
  store_knots(call, knots);
  store_fit(call, fit);
  return fit.is_deficient() ? -static_cast<int>(fit.rank) : 0;
}

int smooth(const SurfitCall& call, const Samples& samples, const Policy& policy) {
  InteriorKnots start;
  if (call.iopt == warm_start && call.wrk1[0] > call.s) {
    start = read_interior_knots(call).value_or(InteriorKnots());
  }
  DeficiencyAllowance allowance(call.lwrk2);
  const auto permits = [&](Index size, Index band) { return allowance.permits(size, band); };
  const ScatteredSmoothing result =
      smooth_scattered(samples,
                       {.domain = call.domain,
                        .degrees = call.degrees,
                        .most_knots = call.most_knots,
                        .s = call.s,
                        .rank_epsilon = call.eps,
                        .starting_knots = {start[x_axis], start[y_axis]},
                        .knot_precision = Precision::single,
                        .permits_deficiency = permits},
                       policy);
  const bool vetoed = result.outcome == SmoothingOutcome::vetoed;
  if (!vetoed && !fits_in_floats(result.fit)) return invalid_input;

  store_knots(call, result.knots);
  for (const Axis axis : both_axes)
    *call.counts[axis] = static_cast<int>(result.knots[axis].size());
  call.wrk1[0] = static_cast<float>(
      std::min<double>(result.polynomial_residual, std::numeric_limits<float>::max()));
  if (vetoed) return shortage_code(allowance);
  store_fit(call, result.fit);
  return outcome_code(result);
}

}  // namespace

int surfit(const SurfitCall& call) {
  // The precision is full because, as in FITPACK, FP describes the unrounded coefficients.
  SafeguardReport report;
  const Policy policy = {Precision::full, true, report};
  if (!has_valid_scalars(call)) return invalid_input;
  const Buffer<double> x = widened(call.coordinates[x_axis], call.m);
  const Buffer<double> y = widened(call.coordinates[y_axis], call.m);
  const Buffer<double> z = widened(call.z, call.m);
  const Buffer<double> w = widened(call.w, call.m);
  constexpr Interval positive = {std::numeric_limits<double>::min(),
                                 std::numeric_limits<double>::max()};
  if (!all_within(x.span(), call.domain[x_axis]) || !all_within(y.span(), call.domain[y_axis]) ||
      !all_within(w.span(), positive)) {
    return invalid_input;
  }
  const std::optional<Samples> samples =
      Samples::survey({x.span(), y.span()}, z.span(), w.span(), policy.precision);
  if (!samples) return invalid_input;
  return call.iopt == given_knots ? fit_on_given_knots(call, *samples, policy)
                                  : smooth(call, *samples, policy);
}

}  // namespace knotwork::abi::pda
