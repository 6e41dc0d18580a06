#include "fit/axis/swing.h"

#include <limits>

#include "linalg/scans.h"

namespace knotwork {

std::vector<double> probes_between(std::span<const double> lines) {
  constexpr Index outer_gaps = 2;
  std::vector<double> probes;
  const Index gaps = std::ssize(lines) - 1;
  for (Index i = 0; i < gaps; ++i) {
    const int parts = i < outer_gaps || i >= gaps - outer_gaps ? 12 : 3;
    const double step = (lines[i + 1] - lines[i]) / parts;
    for (int k = 0; k < parts; ++k) probes.push_back(lines[i] + k * step);
  }
  probes.push_back(lines.back());
  return probes;
}

double SwingLimit::overshoot(std::span<const double> values) const {
  const std::optional<Interval> extent = finite_extent(values);
  if (!extent) return std::numeric_limits<double>::infinity();
  return std::max(range_.lower - extent->lower, extent->upper - range_.upper);
}

bool SwingLimit::is_broken(std::span<const double> coefficients, FunctionRef<double()> of_fit,
                           FunctionRef<double()> of_interpolant) const {
  const double allowed = range_.length() / 4;
  // A spline lies between its least and greatest coefficients.
  if (overshoot(coefficients) <= allowed) return false;
  const double swing = of_fit();
  return swing > allowed && swing > of_interpolant();
}

}  // namespace knotwork
