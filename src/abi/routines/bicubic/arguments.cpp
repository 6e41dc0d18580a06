#include "abi/routines/bicubic/arguments.h"

#include <cmath>

namespace knotwork::abi {

Status GridArguments::check_order() const {
  for (const Axis axis : both_axes) {
    if (Status fault = check_increasing(array(axis))) return fault->on(axis);
  }
  return success;
}

Status GridArguments::check_data(const double* f) const {
  if (Status fault = check_order()) return fault;
  for (const Axis axis : both_axes) {
    const Array axis_lines = array(axis);
    const Interval extent = {axis_lines.values.front(), axis_lines.values.back()};
    if (Status fault = check_spread(axis_lines, extent)) return fault->on(axis);
  }
  return check_finite(Cause::value_not_finite, {"f", f, size()});
}

Status survey(const Coordinates& points, const Array& f, const Array& w,
              std::optional<Samples>& samples) {
  samples = Samples::survey(points, f.values, w.values, caller_precision);
  if (samples) return success;
  if (Status fault = check_finite(Cause::value_not_finite, w)) return fault;
  Index i = 0;
  while (w.values[i] == 0 || std::isfinite(f.values[i])) ++i;
  return Fault(Cause::value_not_finite, "{}, but it must be finite unless its weight is zero.",
               f.element(i));
}

}  // namespace knotwork::abi
