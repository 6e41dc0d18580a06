#pragma once

#include <optional>

#include "fit/axis/swing.h"
#include "spline/surface.h"

namespace knotwork {

/// Holds the edges of a surface to their SwingLimit.
class SwingTest {
 public:
  /// The data are `factor` times `values`, which lie in `range`.
  SwingTest(const Coordinates& lines, std::span<const double> values, Interval range,
            double factor);

  /// Whether the surface goes too far among the `run` knots at this end.
  bool swings(const SurfaceView& surface, Axis axis, End end, Index run);

 private:
  [[nodiscard]] double overshoot(const SurfaceView& surface, const Coordinates& strip) const;
  const Surface& interpolant();

  Coordinates lines_;
  std::span<const double> values_;
  SwingLimit limit_;
  double factor_;
  std::optional<Surface> interpolant_;  ///< Made when first needed.
};

}  // namespace knotwork
