#include "companions/abi/roots.h"

#include <cmath>
#include <numbers>
#include <vector>

#include "companions/methods/bracketing.h"
#include "companions/methods/polynomial_roots.h"

namespace knotwork::abi::companions {

Status find_roots(const CallerReal* a, Index n, CallerReal* z) {
  if (Status fault = check_count(Cause::degree, {"n", n}, 1)) return fault;
  const std::vector<double> wide(a, a + n + 1);
  const Array coefficients("a", wide.data(), n + 1);
  if (a[0] == 0)
    return Fault(Cause::degree, "{}, but the leading coefficient must not be zero.",
                 coefficients.element(0));
  if (Status fault = check_finite(Cause::value_not_finite, coefficients)) return fault;
  const auto roots = methods::polynomial_roots(wide);
  if (!roots || std::abs(roots->front()) > largest_real) {
    std::fill_n(z, 2 * n, for_caller(-1 / std::numbers::sqrt2 / least_normal));
    if (!roots)
      return Fault(
          Cause::no_convergence,
          "The iteration did not converge. Some root may be too large or too small to hold.");
    return Fault(Cause::overflow, "A root overflows: its modulus is {}.", std::abs(roots->front()));
  }
  for (const std::complex<double> root : *roots) {
    *z++ = for_caller(root.real());
    *z++ = for_caller(root.imag());
  }
  return success;
}

Status find_zero(const CallerReal* a, const CallerReal* b, const CallerReal* eps,
                 const CallerReal* eta, FunctionRef<CallerReal(const CallerReal*)> f,
                 CallerReal* x) {
  return guarded_with_callbacks([&](CallbackGate& gate) -> Status {
    const std::array ends = {Real{"a", *a}, Real{"b", *b}};
    if (!(*eps > 0))
      return Fault(Cause::parameter_range, "{}, but it must be positive.", Real{"eps", *eps});
    if (*a == *b || !std::isfinite(ends[0].value - ends[1].value))
      return Fault(Cause::parameter_range, "{} and {}, but they must differ, by a finite amount.",
                   ends[0], ends[1]);
    const methods::Zero zero =
        methods::find_zero([&](double at) { return gate.value_of(f, at); }, *a, *b, *eps,
                           *eta > 0 ? *eta : 0, caller_precision);
    using Outcome = methods::Zero::Outcome;
    if (zero.outcome == Outcome::same_signs)
      return Fault(Cause::no_sign_change,
                   "{} is {} at {} and {} at {}, but it must change sign between them.", Name{"f"},
                   zero.at_a, ends[0], zero.at_b, ends[1]);
    const Real tolerance = {"eps", *eps};
    *x = for_caller(zero.x);
    const Real place = {"x", *x};
    if (zero.outcome == Outcome::too_fine)
      return Fault(Cause::stopped_by_rounding,
                   "{} is finer than the arithmetic. {} is as near to the zero as it allows.",
                   tolerance, place)
          .with_result();
    if (zero.outcome == Outcome::pole)
      return Fault(Cause::pole, "{} changes sign at {}, but grows there, as at a pole.", Name{"f"},
                   place)
          .with_result();
    if (zero.outcome == Outcome::not_a_number)
      return Fault(Cause::value_not_finite, "{} is NaN at {}.", Name{"f"}, place);
    return success;
  });
}

Status MinimumCall::run() const {
  return guarded_with_callbacks([&](CallbackGate& gate) -> Status {
    const CallerReal usual = for_caller(std::sqrt(machine_precision));
    const CallerReal relative = *e1 >= machine_precision ? *e1 : usual;
    const CallerReal absolute = *e2 >= machine_precision ? *e2 : usual;
    if (!(*a + absolute < *b) || !std::isfinite(double{*b} - *a))
      return Fault(Cause::parameter_range,
                   "{} and {}, but the second must be the greater, by a finite amount over {}.",
                   Real{"a", *a}, Real{"b", *b}, Real{"e2", absolute});
    if (Status fault = check_at_least(Cause::parameter_range, {"maxcal", *maxcal}, 3)) return fault;

    const auto value_at = [&](const CallerReal* xc) {
      CallerReal fc = 0;
      funct(xc, &fc);
      return fc;
    };
    const methods::Minimum found =
        methods::find_minimum([&](double at) { return gate.value_of(value_at, at); }, {*a, *b},
                              relative, absolute, *maxcal, caller_precision);
    if (found.outcome == methods::Minimum::Outcome::not_a_number)
      return Fault(Cause::value_not_finite, "{} gave NaN at {}.", Name{"funct"}, found.x);
    // A tolerance that is kept may be a constant in read-only memory.
    if (*e1 != relative) *e1 = relative;
    if (*e2 != absolute) *e2 = absolute;
    *a = for_caller(found.bracket.lower);
    *b = for_caller(found.bracket.upper);
    *maxcal = static_cast<Integer>(found.values);
    *x = for_caller(found.x);
    *f = static_cast<CallerReal>(found.f);
    if (found.outcome == methods::Minimum::Outcome::found) return success;
    return Fault(Cause::step_limit, "{} calls were too few. The minimum lies from {} to {}.",
                 Count{"maxcal", *maxcal}, Real{"a", *a}, Real{"b", *b})
        .with_result();
  });
}

}  // namespace knotwork::abi::companions
