#pragma once

#include <span>

#include "base/scale.h"
#include "linalg/scans.h"

namespace knotwork {

/// The weighted points of a curve. Every number is finite, x does not decrease and the weights are
/// positive. Fits work on values and weights that are scaled by powers of 2 to near 1.
struct CurveData {
  std::span<const double> x;
  std::span<const double> y;
  std::span<const double> w;
  Interval y_range;
  double greatest_weight;

  [[nodiscard]] Index size() const { return std::ssize(x); }
  [[nodiscard]] Interval domain() const { return {x.front(), x.back()}; }
  [[nodiscard]] Scale y_scale() const { return scale_of(y_range); }
  [[nodiscard]] Scale w_scale() const { return Scale(greatest_weight); }
  [[nodiscard]] Scale residual_scale() const { return y_scale() * w_scale(); }
};

}  // namespace knotwork
