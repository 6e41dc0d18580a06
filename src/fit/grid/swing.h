// Knots on the lines next to an end of an axis let a spline fit every line and still swing wildly
// between them. How far it does depends on the data, so the fitted surface is what is judged.
#pragma once

#include <optional>

#include "fit/grid/grid_knots.h"
#include "spline/surface.h"

namespace knotwork {

/// A surface may go a quarter of the data's range beyond it, or as far as the interpolant does
/// there, which on pure noise or very uneven lines is further.
class SwingTest {
 public:
  /// The data are `factor` times `values`, which lie in `range`.
  SwingTest(const Coordinates& lines, std::span<const double> values, Interval range,
            double factor);

  /// Whether the surface goes too far among the `run` knots at this end.
  bool swings(const SurfaceView& surface, Axis axis, End end, Index run);

 private:
  [[nodiscard]] double overshoot(std::span<const double> values) const;
  [[nodiscard]] double overshoot(const SurfaceView& surface, const Coordinates& probes) const;
  const Surface& interpolant();

  Coordinates lines_;
  std::span<const double> values_;
  Interval range_;
  double factor_;
  std::optional<Surface> interpolant_;  ///< Made when first needed.
};

}  // namespace knotwork
