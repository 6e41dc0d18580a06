#include "abi/routines/curve/many_points.h"

#include "abi/common/lengths.h"
#include "function/spline/curve_points.h"

namespace knotwork::abi {
namespace {

/// The fault names the first point that was skipped.
Fault explain_skipped(const ManyPointsCall& call, Skipped skipped) {
  const Interval domain = call.spline.view().knots.domain();
  const Index i = skipped.first;
  const Cause cause = skipped.count == call.nx ? Cause::outside_domain : Cause::some_points_skipped;
  if (domain.contains(call.x[i])) {
    return {cause, "{} of the points were skipped. {}, which is no interval of the spline.",
            skipped.count, Element{"ixloc", i, static_cast<double>(call.ixloc[i])}};
  }
  return {cause,         "{} of the points were skipped. {}, but the domain runs from {} to {}.",
          skipped.count, Element{"x", i, call.x[i]},
          domain.lower,  domain.upper};
}

Status check_many_points(const ManyPointsCall& call) {
  if (Status fault = call.spline.check_knot_count()) return fault;
  if (Status fault = check_count(Cause::value_count, {"nx", call.nx}, 1)) return fault;
  if (Status fault = check_count(Cause::leading_dimension, call.stride, call.nx)) return fault;
  if (call.use.sorted) {
    if (Status fault = lengths::e02bff::liwrk(call.nx).check(call.liwrk)) return fault;
  }
  if (call.use.iwrk_given && call.iwrk[0] != call.nx) {
    return Fault(Cause::count_changed, "{}, but the call that filled {} had {} points.",
                 Count{"nx", call.nx}, Name{"iwrk"}, Index{call.iwrk[0]});
  }
  return call.spline.check_domain();
}

}  // namespace

Status ManyPointsCall::run() const {
  if (Status fault = check_many_points(*this)) return fault;
  const std::optional<Skipped> skipped =
      evaluate_points<Integer>(spline.view(), {std::span(x, nx), ixloc, use.ixloc_given, side},
                               {s, stride.value, highest_derivative});
  if (!skipped) return spline.explain_bad_value();
  if (use.sorted && !use.iwrk_given) iwrk[0] = static_cast<Integer>(nx);
  if (skipped->count == 0) return success;
  return explain_skipped(*this, *skipped);
}

}  // namespace knotwork::abi
