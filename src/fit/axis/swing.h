// A spline can meet its target at the points and still swing between them. How far it does depends
// on the data, so the finished spline is what is judged. doc/methods.md gives the rule.
#pragma once

#include <array>
#include <span>

#include "fit/axis/data_knots.h"

namespace knotwork {

/// The size of a typical residual near each end, and the range of the data.
struct SwingScale {
  std::array<double, 2> residual;
  double range;
};

/// Each is a multiple of what is allowed.
struct Swing {
  /// From the cubic through the spline's own values at the four outer points.
  std::array<double, 2> at_end = {};

  /// Beyond its own values at the two points on either side.
  double in_gap = 0;
};

/// Measures curves that share their knots, and keeps the worst.
class SwingGauge {
 public:
  SwingGauge(KnotsView knots, std::span<const double> x, const SwingScale& scale);

  void measure(std::span<const double> coefficients);
  [[nodiscard]] Swing swing() const;

 private:
  /// A linear function of the coefficients at one end, and its greatest magnitude so far.
  struct EndMeasure {
    std::array<double, 8> weights = {};
    double greatest = 0;
  };
  struct Probe {
    bool is_needed = false;
    EndMeasure departure;
    EndMeasure cubic_error;  ///< As a fifth point estimates it.
  };

  void prepare(End end);
  void measure_turns(std::span<const double> coefficients, Index interval);

  KnotsView knots_;
  std::span<const double> x_;
  SwingScale scale_;
  std::array<Probe, 2> probes_;
  double allowed_in_gap_;
  double greatest_in_gap_ = 0;
};

/// The spline of least bending may overshoot too, as across a gap that hides a peak. So it
/// replaces a fit only if it swings far less.
inline bool is_far_steadier(double swing, double than) { return swing < than * 2 / 3; }

}  // namespace knotwork
