#include "companions/abi/initial_value.h"

#include <cmath>

#include "companions/methods/merson.h"

namespace knotwork::abi::companions {
namespace {

Status check_scalars(const InitialValueCall& call) {
  if (!(*call.tol > 0))
    return Fault(Cause::parameter_range, "{}, but it must be positive.", Real{"tol", *call.tol});
  if (Status fault = check_count(Cause::parameter_range, {"n", call.n}, 1)) return fault;
  if (call.irelab < 0 || call.irelab > 2)
    return Fault(Cause::parameter_range, "{}, but it must be 0, 1 or 2.",
                 Count{"irelab", call.irelab});
  if (std::isfinite(double{*call.xend} - *call.x)) return success;
  return Fault(Cause::parameter_range, "{} and {}, but they must be a finite distance apart.",
               Real{"x", *call.x}, Real{"xend", *call.xend});
}

}  // namespace

Status InitialValueCall::run() const {
  return guarded_with_callbacks([&](CallbackGate& gate) -> Status {
    if (Status fault = check_scalars(*this)) return fault;
    constexpr Index on_stack = 64;
    const SmallBuffer<double, on_stack> state(n);
    const SmallBuffer<CallerReal, on_stack> shown(n);
    const SmallBuffer<CallerReal, on_stack> slopes(n);
    std::copy_n(y, n, state.data());
    if (Status fault = check_finite(Cause::value_not_finite, {"y", state.data(), n})) return fault;
    const double start = *x;
    const double end = *xend;
    const double direction = end < start ? -1 : 1;

    const auto find_slopes = [&](double at, std::span<const double> values, std::span<double> f) {
      const CallerReal place = for_caller(at);
      std::ranges::transform(values, shown.data(), for_caller);
      gate.pass([&] { fcn(&place, shown.data(), slopes.data()); });
      std::ranges::copy(slopes.span(), f.begin());
    };
    methods::MersonStepper stepper(find_slopes, start, state.span(), std::abs(end - start),
                                   {*tol, irelab == 0 ? 1 : machine_precision, irelab == 1},
                                   caller_precision);
    const auto finish = [&](const Status& outcome) {
      *x = for_caller(stepper.x());
      std::ranges::transform(state.span(), y, for_caller);
      return outcome;
    };
    const auto failed_step = [&]() -> Status {
      const Real tolerance = {"tol", *tol};
      if (stepper.x() == start)
        return Fault(
            Cause::first_step,
            "No step from {} meets {}. It may be too small, or {} may not be finite there.",
            Real{"x", start}, tolerance, Name{"fcn"});
      return finish(
          Fault(Cause::stopped_by_rounding,
                "No step from {} meets {}. The solution may be singular there, or {} not finite.",
                Real{"x", for_caller(stepper.x())}, tolerance, Name{"fcn"})
              .with_result());
    };

    for (CallerReal xsol = *x; direction * (xsol - end) <= 0;) {
      if (!stepper.advance_to(xsol)) return failed_step();
      std::ranges::transform(state.span(), shown.data(), for_caller);
      gate.pass([&] { output(&xsol, shown.data()); });
      if (start == end && xsol != end)
        return Fault(Cause::empty_domain, "{} equals {}, but {} asked for {}.", Real{"x", start},
                     Name{"xend"}, Name{"output"}, Real{"xsol", xsol});
      if (stepper.x() == end) break;  // programs then take XSOL from beyond the end of their table
      if (direction * (xsol - stepper.x()) > 0) continue;
      return finish(Fault(Cause::coordinates_out_of_order,
                          "{} set {} at {}, but it must move towards {}.", Name{"output"},
                          Real{"xsol", xsol}, Real{"x", stepper.x()}, Real{"xend", end})
                        .with_result());
    }
    return stepper.advance_to(end) ? finish(success) : failed_step();
  });
}

}  // namespace knotwork::abi::companions
