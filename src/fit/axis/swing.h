// Knots on the lines next to an end of an axis let a spline fit every line and still swing wildly
// between them. How far it does depends on the data, so the fitted spline is what is judged.
#pragma once

#include <span>
#include <vector>

#include "base/function_ref.h"
#include "fit/axis/data_knots.h"

namespace knotwork {

/// The lines that bound and hold a run of knots at one end.
inline std::span<const double> lines_of_run(std::span<const double> lines, End end, Index run) {
  return end == lower_end ? lines.first(run + 2) : lines.last(run + 2);
}

/// Abscissae that cut each gap between the lines into equal parts. The outermost gaps, where a
/// swing peaks, get enough to find it within about 1%.
std::vector<double> probes_between(std::span<const double> lines);

/// A spline may go a quarter of the data's range beyond it, or as far as the interpolant does
/// there, which on pure noise or very uneven lines is further.
class SwingLimit {
 public:
  /// The data are `factor` times values that lie in `range`.
  SwingLimit(Interval range, double factor) : range_{factor * range.lower, factor * range.upper} {}

  /// How far the values go beyond the range of the data.
  [[nodiscard]] double overshoot(std::span<const double> values) const;

  /// The functions give the overshoots at the probes of a run, and are called only if need be.
  [[nodiscard]] bool is_broken(std::span<const double> coefficients, FunctionRef<double()> of_fit,
                               FunctionRef<double()> of_interpolant) const;

 private:
  Interval range_;
};

}  // namespace knotwork
