#include "abi/pda/surfit.h"

#include "abi/routines/bicubic/smoothing.h"
#include "abi/routines/polynomial/series.h"
#include "abi/routines/shared/smoothing.h"
#include "fit/safeguards/rank_rescue.h"
#include "linalg/scans.h"

namespace knotwork::abi::pda {
namespace {

/// The arguments of PDA_SURFIT and PDA8_SURFIT.
struct SurfitCall {
  int iopt;
  Index m;
  PerAxis<const float*> coordinates;
  const float* z;
  const float* w;
  PerAxis<Interval> domain;
  PerAxis<int> degrees;
  double s;
  PerAxis<Index> most_knots;
  Index nmax;
  double eps;
  PerAxis<int*> counts;
  PerAxis<float*> knots;
  float* c;
  float* fp;
  float* wrk1;
  Index lwrk1;
  Index lwrk2;
  Index kwrk;
};

enum Mode : int { given_knots = -1, cold_start = 0, warm_start = 1 };

using InteriorKnots = PerAxis<std::vector<double>>;

struct AxisNames {
  const char* degree;
  const char* most_knots;
  const char* count;
  const char* knots;
  const char* coordinates;
  const char* lower;
  const char* upper;
};
constexpr PerAxis<AxisNames> axis_names = {
    {{"kx", "nxest", "nx", "tx", "x", "xb", "xe"}, {"ky", "nyest", "ny", "ty", "y", "yb", "ye"}}};

Status check_scalars(const SurfitCall& call) {
  constexpr Index most_points = Index{1} << 44;
  if (call.iopt < given_knots || call.iopt > warm_start)
    return Fault(Cause::start_mode, "{}, but it must be -1, 0 or 1.", Count{"iopt", call.iopt});
  if (!(call.eps > 0 && call.eps < 1))
    return Fault(Cause::parameter_range, "{}, but it must lie strictly between 0 and 1.",
                 Real{"eps", call.eps});
  if (call.iopt != given_knots) {
    if (Status fault = check_smoothing_factor(call.s)) return fault;
  }
  Index polynomial_terms = 1;
  Index panels = 1;
  for (const Axis axis : both_axes) {
    const AxisNames& names = axis_names[axis];
    if (Status fault = check_degree({names.degree, call.degrees[axis]})) return fault;
    const Index order = call.degrees[axis] + 1;
    const Count most_knots = {names.most_knots, call.most_knots[axis]};
    if (Status fault = check_at_least(Cause::knot_count, most_knots, 2 * order)) return fault;
    if (Status fault = check_at_least(Cause::knot_count, {"nmax", call.nmax}, most_knots.value))
      return fault;
    const auto [lower, upper] = call.domain[axis];
    if (Status fault = check_limits({names.lower, lower}, {names.upper, upper})) return fault;
    polynomial_terms *= order;
    panels *= most_knots.value - 2 * order + 1;
  }
  if (Status fault = check_at_least(Cause::point_count, {"m", call.m}, polynomial_terms))
    return fault;
  if (call.m > most_points)
    return Fault(Cause::point_count, "{}, but it can be at most {}.", Count{"m", call.m},
                 most_points);
  // PDA accepts LWRK1 one below its own formula, and does not look at LWRK2 until it needs it.
  const Index least = surfit_workspace(call.m, call.degrees, call.most_knots).value() - 1;
  if (Status fault = check_at_least(Cause::array_length, {"lwrk1", call.lwrk1}, least))
    return fault;
  return check_at_least(Cause::array_length, {"kwrk", call.kwrk}, call.m + panels);
}

Status read_interior_knots(const SurfitCall& call, InteriorKnots& interior) {
  for (const Axis axis : both_axes) {
    const AxisNames& names = axis_names[axis];
    const Index count = *call.counts[axis];
    const Index order = call.degrees[axis] + 1;
    if (count < 2 * order || count > call.most_knots[axis]) {
      return Fault(Cause::knot_count, "{}, but it must be from {} to {}.",
                   Count{names.count, count}, 2 * order,
                   Count{names.most_knots, call.most_knots[axis]});
    }
    interior[axis].assign(call.knots[axis] + order, call.knots[axis] + count - order);
    if (!are_simple_interior_knots(interior[axis], call.domain[axis])) {
      return Fault(Cause::knots_out_of_order,
                   "Elements {} to {} of {} must increase strictly, between {} and {}.", order + 1,
                   count - order, Name{names.knots}, Real{names.lower, call.domain[axis].lower},
                   Real{names.upper, call.domain[axis].upper});
    }
  }
  return success;
}

Status check_size_of(const ScatteredFit& fit) {
  if (fits_in_float(fit.residual) && std::ranges::all_of(fit.coefficients, fits_in_float))
    return success;
  return Fault(Cause::overflow, "The fit overflows a 4-byte real. Scale {} or {} down.", Name{"z"},
               Name{"w"});
}

void store_knots(const SurfitCall& call, const PerAxis<Knots>& knots) {
  for (const Axis axis : both_axes) narrow(knots[axis].view().t, call.knots[axis]);
}

void store_fit(const SurfitCall& call, const ScatteredFit& fit) {
  narrow(fit.coefficients, call.c);
  narrow(fit.diagonal, call.wrk1 + 1);
  *call.fp = static_cast<float>(fit.residual);
}

Fault shortage(const SurfitCall& call, const DeficiencyAllowance& allowance, int& ier) {
  ier = static_cast<int>(std::clamp<Index>(allowance.wanted(), invalid_input + 1, largest_int));
  return {Cause::workspace_for_deficiency, "{}, but this rank-deficient step needs {}.",
          Count{"lwrk2", call.lwrk2}, allowance.wanted()};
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
Status fit_on_given_knots(const SurfitCall& call, const Samples& samples, const Policy& policy,
                          int& ier) {
  InteriorKnots given;
  if (Status fault = read_interior_knots(call, given)) return fault;
  const Coordinates interior = {given[x_axis], given[y_axis]};
  const PerAxis<Knots> knots = make_knots(call.domain, call.degrees, interior);
  const auto layout = ColumnLayout::narrowest(views(knots), x_axis);
  const ScatteredFit fit =
      fit_least_squares(samples, layout, PanelOrder(samples.points(), interior),
                        RankRule::against_largest(call.eps), Baseline::polynomial, policy);
  DeficiencyAllowance allowance(call.lwrk2);
  if (fit.is_deficient() && !allowance.permits(layout.size(), layout.bandwidth())) {
    return shortage(call, allowance, ier);
  }
  if (Status fault = check_size_of(fit)) return fault;
  store_knots(call, knots);
  store_fit(call, fit);
  ier = fit.is_deficient() ? -static_cast<int>(fit.rank) : 0;
  return success;
}

Status smooth(const SurfitCall& call, const Samples& samples, const Policy& policy, int& ier) {
  InteriorKnots start;
  if (call.iopt == warm_start && call.wrk1[0] > call.s && read_interior_knots(call, start))
    start = {};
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
  if (Status fault = vetoed ? success : check_size_of(result.fit)) return fault;

  store_knots(call, result.knots);
  for (const Axis axis : both_axes)
    *call.counts[axis] = static_cast<int>(result.knots[axis].size());
  call.wrk1[0] = static_cast<float>(
      std::min<double>(result.polynomial_residual, std::numeric_limits<float>::max()));
  if (vetoed) return shortage(call, allowance, ier);
  store_fit(call, result.fit);
  ier = outcome_code(result);
  return warning_of(result.outcome, call.s, call.most_knots, std::ssize(result.fit.coefficients),
                    *call.fp);
}

/// Stores IER, unless it is 0 or invalid_input.
Status surfit(const SurfitCall& call, const Policy& policy, int& ier) {
  if (Status fault = check_scalars(call)) return fault;
  const Buffer<double> x = widened(call.coordinates[x_axis], call.m);
  const Buffer<double> y = widened(call.coordinates[y_axis], call.m);
  const Buffer<double> z = widened(call.z, call.m);
  const Buffer<double> w = widened(call.w, call.m);
  for (const Axis axis : both_axes) {
    const Array coordinates(axis_names[axis].coordinates, (axis == x_axis ? x : y).data(), call.m);
    if (Status fault = check_inside(coordinates, call.domain[axis])) return fault;
  }
  Interval weights;
  if (Status fault = measure_positive({"w", w.data(), call.m}, weights)) return fault;
  const std::optional<Samples> samples =
      Samples::survey({x.span(), y.span()}, z.span(), w.span(), policy.precision);
  if (!samples) return check_finite(Cause::value_not_finite, {"z", z.data(), call.m});
  return (call.iopt == given_knots ? fit_on_given_knots : smooth)(call, *samples, policy, ier);
}

}  // namespace

void enter_surfit(const char* routine, const int* iopt, const int64_t* m, const float* x,
                  const float* y, const float* z, const float* w, const float* xb, const float* xe,
                  const float* yb, const float* ye, const int* kx, const int* ky, const float* s,
                  const int* nxest, const int* nyest, const int* nmax, const float* eps, int* nx,
                  float* tx, int* ny, float* ty, float* c, float* fp, float* wrk1,
                  const int64_t* lwrk1, const int64_t* lwrk2, const int64_t* kwrk, int* ier) {
  FitWatch fit({{"iopt", iopt}, {"m", m}, {"kx", kx}, {"ky", ky}, {"s", *iopt >= 0 ? s : nullptr}},
               {{"nx", nx}, {"ny", ny}, {"fp", fp}});
  *ier = run(routine, &fit, [&](int& code) {
    // The precision is full because, as in FITPACK, FP describes the unrounded coefficients.
    return surfit({.iopt = *iopt,
                   .m = *m,
                   .coordinates = {x, y},
                   .z = z,
                   .w = w,
                   .domain = {Interval{*xb, *xe}, Interval{*yb, *ye}},
                   .degrees = {*kx, *ky},
                   .s = *s,
                   .most_knots = {*nxest, *nyest},
                   .nmax = *nmax,
                   .eps = *eps,
                   .counts = {nx, ny},
                   .knots = {tx, ty},
                   .c = c,
                   .fp = fp,
                   .wrk1 = wrk1,
                   .lwrk1 = *lwrk1,
                   .lwrk2 = *lwrk2,
                   .kwrk = *kwrk},
                  fit.policy(Precision::full), code);
  });
}

}  // namespace knotwork::abi::pda
