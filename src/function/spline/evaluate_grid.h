// A surface of any degrees, or a partial derivative of it, on a grid. Abscissae must be finite;
// those outside the domain are moved to its edge. Small grids need no heap and no threads.
#pragma once

#include <span>

#include "base/buffer.h"
#include "function/spline/basis.h"
#include "function/spline/surface.h"

namespace knotwork {

/// The B-splines of one axis at a list of abscissae.
class SampledBasis {
 public:
  static constexpr Index on_stack = 32;

  SampledBasis(KnotsView knots, std::span<const double> abscissae, int derivative = 0);

  [[nodiscard]] Index size() const { return size_; }
  [[nodiscard]] kernels::BasisTable table() const {
    return {values_.data(), first_.data(), size_, size_, order_};
  }

 private:
  SmallBuffer<double, on_stack * max_order> values_;
  SmallBuffer<ShortIndex, on_stack> first_;
  Index size_;
  int order_;
};

/// Produces the values along one grid line of constant x after another.
///
/// Each row of coefficients defines a curve in y. The curves that the last line needed are kept,
/// so with ascending x most lines cost only a weighted sum of them.
class GridLines {
 public:
  GridLines(const SurfaceView& surface, const SampledBasis& along_y, int x_derivative = 0);

  /// A line as a weighted sum of curves, which last until the next call.
  struct Sum {
    BasisValues weights;
    std::array<const double*, max_order> curves;
  };
  Sum sum_at(double x);

  /// Returns whether the values are finite.
  bool evaluate(double x, double* values);

 private:
  const double* curve(Index row);

  SmallBuffer<double, SampledBasis::on_stack * max_order> curves_;
  std::array<Index, max_order> row_in_slot_;
  SurfaceView surface_;
  kernels::BasisTable along_y_;
  int x_derivative_;
};

/// Fills `values` with y running fastest. Returns whether they are all finite.
bool evaluate_grid(const SurfaceView& surface, const Coordinates& lines, PerAxis<int> derivatives,
                   std::span<double> values);

}  // namespace knotwork
