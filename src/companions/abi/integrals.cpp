#include "companions/abi/integrals.h"

#include <array>
#include <cmath>
#include <functional>
#include <vector>

#include "companions/methods/gill_miller.h"
#include "companions/methods/patterson.h"

namespace knotwork::abi::companions {
namespace {

using methods::Integral;
using methods::KronrodRule;

/// The program's integrand. It passes the gate once for all the points of a rule.
class CallerIntegrand {
 public:
  CallerIntegrand(CallbackGate& gate, CallerFunction f) : gate_(gate), f_(f) {}

  void operator()(std::span<const double> x, std::span<double> values) const {
    std::array<CallerReal, 128> given;
    std::array<CallerReal, 128> found;
    std::ranges::transform(x, given.begin(), for_caller);
    gate_.pass([&] {
      for (std::size_t i = 0; i < x.size(); ++i) found[i] = f_(&given[i]);
    });
    count += std::ssize(x);
    for (std::size_t i = 0; i < x.size(); ++i) {
      values[i] = found[i];
      if (!std::isfinite(values[i])) last_bad = {x[i], values[i]};
    }
  }

  mutable Index count = 0;
  mutable std::optional<std::pair<double, double>> last_bad;  ///< A point, and its value.

 private:
  CallbackGate& gate_;
  CallerFunction f_;
};

Status check_ends(Real a, Real b) {
  if (Status fault = check_finite(Cause::parameter_range, a)) return fault;
  return check_finite(Cause::parameter_range, b);
}

/// Of any failure but the limit on work, which each routine explains in its own terms. `x` is where
/// the worst piece lies.
Status explain(const Integral& integral, double x, const CallerIntegrand& f) {
  const auto warning = [&](Cause cause, const char* text) {
    return Fault(cause, text, as_stored(x, caller_precision),
                 as_stored(integral.error, caller_precision))
        .with_result();
  };
  switch (integral.outcome) {
    case Integral::Outcome::rounding:
      return warning(Cause::stopped_by_rounding,
                     "Rounding errors, worst near {}, keep the tolerance out of reach. The error "
                     "is estimated at {}.");
    case Integral::Outcome::short_piece:
      return warning(
          Cause::bad_behaviour,
          "The integrand is too rough near {} to be resolved. The error is estimated at {}.");
    case Integral::Outcome::stalled:
      return warning(
          Cause::no_convergence,
          "The extrapolation towards {} has stopped improving. The error is estimated at {}.");
    case Integral::Outcome::diverges:
      return warning(Cause::diverged,
                     "The integral seems to diverge near {}, or converges very slowly.");
    case Integral::Outcome::not_finite:
      if (!f.last_bad) return warning(Cause::bad_behaviour, "The integral overflows near {}.");
      return Fault(Cause::bad_behaviour, "{} is {} at {}, but it must be finite.", Name{"f"},
                   f.last_bad->second, as_stored(f.last_bad->first, caller_precision))
          .with_result();
    default:
      if (std::abs(integral.value) > largest_real)
        return warning(Cause::bad_behaviour, "The integral overflows near {}.");
      return success;
  }
}

/// `prepare(request)` checks and sets the range. The integral is that of `change_variable(f, t,
/// values)`, and `place_of` takes t to x.
template <class Prepare, class Transform, class Place>
Status run_adaptive(const AdaptiveCall& call, Prepare prepare, Transform change_variable,
                    Place place_of) {
  return guarded_with_callbacks([&](CallbackGate& gate) -> Status {
    methods::IntegralRequest request = {0,
                                        1,
                                        std::abs(*call.epsabs),
                                        std::abs(*call.epsrel),
                                        KronrodRule::of_21,
                                        true,
                                        std::min(call.lw / 4, call.liw),
                                        caller_precision};
    Status refusal = check_at_least(Cause::array_length, {"lw", call.lw}, 4);
    if (!refusal) refusal = check_at_least(Cause::array_length, {"liw", call.liw}, 1);
    if (!refusal) refusal = check_ends({"epsabs", *call.epsabs}, {"epsrel", *call.epsrel});
    if (!refusal) refusal = prepare(request);
    if (refusal) {
      *call.result = *call.abserr = 0;
      return refusal;
    }

    const CallerIntegrand f(gate, call.f);
    const Integral integral = methods::integrate(
        [&](std::span<const double> t, std::span<double> values) { change_variable(f, t, values); },
        request,
        [&](std::span<const methods::Piece> pieces) {
          const Index n = std::ssize(pieces);
          call.iw[0] = static_cast<Integer>(n);
          for (Index i = 0; i < n; ++i) {
            const std::array parts = {pieces[i].a, pieces[i].b, pieces[i].error,
                                      pieces[i].integral};
            for (Index k = 0; k < 4; ++k) call.w[k * n + i] = for_caller(parts[k]);
          }
        });
    *call.result = for_caller(integral.value);
    *call.abserr = for_caller(integral.error);
    const double trouble = for_caller(place_of(integral.trouble));
    if (integral.outcome != Integral::Outcome::piece_limit) return explain(integral, trouble, f);
    return Fault(Cause::step_limit,
                 "{} and {} allow too few pieces. The worst is near {}, and the error is estimated "
                 "at {}.",
                 Count{"lw", call.lw}, Count{"liw", call.liw}, trouble, double{*call.abserr})
        .with_result();
  });
}

Status run_finite(const AdaptiveCall& call, const CallerReal* a, const CallerReal* b,
                  KronrodRule rule) {
  const auto prepare = [&](methods::IntegralRequest& request) {
    request.a = *a;
    request.b = *b;
    request.rule = rule;
    request.extrapolates = rule == KronrodRule::of_21;
    return check_ends({"a", *a}, {"b", *b});
  };
  return run_adaptive(
      call, prepare, [](const CallerIntegrand& f, auto x, auto values) { f(x, values); },
      std::identity());
}

}  // namespace

Status AdaptiveCall::run_singular(const CallerReal* a, const CallerReal* b) const {
  return run_finite(*this, a, b, KronrodRule::of_21);
}

Status AdaptiveCall::run_oscillating(const CallerReal* a, const CallerReal* b) const {
  return run_finite(*this, a, b, KronrodRule::of_61);
}

// x = bound ± (1 - t) / t takes t in (0, 1] to the range. The whole line is folded at 0.
Status AdaptiveCall::run_infinite(const CallerReal* bound, Index inf) const {
  const auto prepare = [&](methods::IntegralRequest& request) -> Status {
    request.rule = KronrodRule::of_15;
    if (inf == 2) return success;
    if (inf == 1 || inf == -1) return check_finite(Cause::parameter_range, {"bound", *bound});
    return Fault(Cause::parameter_range, "{}, but it must be -1, 1 or 2.", Count{"inf", inf});
  };
  const auto place_of = [&](double t) {
    return (inf == 2 ? 0.0 : *bound) + (inf == -1 ? t - 1 : 1 - t) / t;
  };
  const auto change_variable = [&](const CallerIntegrand& integrand, std::span<const double> t,
                                   std::span<double> values) {
    std::array<double, 15> x;
    std::array<double, 15> mirrored = {};
    std::ranges::transform(t, x.begin(), place_of);
    integrand(x, values);
    if (inf == 2) {
      std::ranges::transform(x, x.begin(), std::negate());
      integrand(x, mirrored);
    }
    for (std::size_t i = 0; i < x.size(); ++i) values[i] = (values[i] + mirrored[i]) / t[i] / t[i];
  };
  return run_adaptive(*this, prepare, change_variable, place_of);
}

Status PattersonCall::run(CallerReal& result) const {
  return guarded_with_callbacks([&](CallbackGate& gate) -> Status {
    if (!(*epsr > 0))
      return Fault(Cause::parameter_range, "{}, but it must be positive.", Real{"epsr", *epsr});
    if (Status fault = check_ends({"a", *a}, {"b", *b})) return fault;
    const CallerIntegrand integrand(gate, f);
    const Index most = nlimit > 0 ? nlimit : 10'000;
    const Integral integral =
        methods::integrate_by_patterson(integrand, *a, *b, *epsr, most, caller_precision);
    result = for_caller(integral.value);
    *npts = static_cast<Integer>(integrand.count);
    *relerr = integral.error == 0 ? 0 : for_caller(integral.error / std::abs(integral.value));
    if (integral.outcome != Integral::Outcome::piece_limit)
      return explain(integral, integral.trouble, integrand);
    return Fault(Cause::step_limit, "{} allows {} values, which are too few for {}.",
                 Count{"nlimit", nlimit}, most, Real{"epsr", *epsr})
        .with_result();
  });
}

Status integrate_table(const CallerReal* x, const CallerReal* y, Index n, CallerReal* ans,
                       CallerReal* er) {
  *ans = *er = 0;
  if (Status fault = check_count(Cause::point_count, {"n", n}, 4)) return fault;
  const std::vector<double> places(x, x + n);
  const std::vector<double> values(y, y + n);
  const Array table("x", places.data(), n);
  if (Status fault = check_finite(Cause::coordinates_out_of_order, table)) return fault;
  for (Index i = 1; i < n; ++i) {
    if (x[i] == x[i - 1])
      return Fault(Cause::equal_nodes, "{} and {}, but they must differ.", table.element(i - 1),
                   table.element(i));
    if ((x[i] > x[i - 1]) == (x[1] > x[0])) continue;
    return Fault(Cause::coordinates_out_of_order,
                 "{} follows {}, but {} must rise throughout, or fall throughout.",
                 table.element(i), table.element(i - 1), Name{"x"});
  }
  if (Status fault = check_finite(Cause::value_not_finite, {"y", values.data(), n})) return fault;
  const auto [value, correction] = methods::integrate_table(places, values);
  if (!(std::abs(value) <= largest_real))
    return Fault(Cause::overflow, "The integral overflows. Scale {} down.", Name{"y"});
  *ans = for_caller(value);
  *er = for_caller(correction);
  return success;
}

}  // namespace knotwork::abi::companions
