// Bicubic interpolation of a grid: C = Ax^-1 F Ay^-T, where A holds an axis's B-splines at its
// grid lines.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "fit/axis/collocation.h"
#include "function/spline/surface.h"

namespace knotwork {

class GridInterpolator {
 public:
  /// Nothing if a collocation matrix is singular to working precision. The lines of each axis must
  /// ascend strictly.
  static std::optional<GridInterpolator> factorise(const Coordinates& lines);

  [[nodiscard]] const PerAxis<Knots>& knots() const { return knots_; }

  /// `coefficients` may be the same array as `values`. Returns whether they are all finite.
  [[nodiscard]] bool solve(std::span<const double> values, std::span<double> coefficients) const;

 private:
  using Factors = std::vector<kernels::FactorRow>;

  GridInterpolator(PerAxis<Knots> knots, PerAxis<Factors> factors)
      : knots_(std::move(knots)), factors_(std::move(factors)) {}

  PerAxis<Knots> knots_;
  PerAxis<Factors> factors_;
};

}  // namespace knotwork
