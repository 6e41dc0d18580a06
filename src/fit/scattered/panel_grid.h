#pragma once

#include <vector>

#include "fit/scattered/column_layout.h"
#include "fit/scattered/panel_reduction.h"
#include "function/spline/basis.h"
#include "function/spline/panels.h"

namespace knotwork {

/// A least-squares problem to which knots are added one at a time. It keeps every panel's triangle,
/// so a new knot needs only the points of the panels that it splits, and residuals need no points.
class PanelGrid {
 public:
  PanelGrid(const Samples& samples, PerAxis<Knots> knots);

  [[nodiscard]] const PerAxis<Knots>& knots() const { return knots_; }
  [[nodiscard]] Reduction reduction() const { return reduction_; }

  /// The knot must lie strictly inside an interval.
  void insert(Axis axis, double knot);

  /// Reduces every panel again by rotations, and keeps to them from now on.
  void use_rotations();

  [[nodiscard]] BandTriangle assemble(const ColumnLayout& layout) const;

  /// The sum of squared weighted residuals in each interval of each axis.
  [[nodiscard]] PerAxis<std::vector<double>> interval_residuals(
      std::span<const double> coefficients) const;

  /// The mean coordinate of an interval's points, weighted by their squared weighted residuals.
  [[nodiscard]] double residual_centre(Axis axis, Index interval,
                                       std::span<const double> coefficients) const;

 private:
  using LocalForm = std::array<BasisValues, max_order>;
  using LocalCoefficients = std::array<double, std::size_t{max_order} * max_order>;

  void reduce_all();
  void update_local_forms(Axis axis);
  [[nodiscard]] LocalCoefficients localise(PerAxis<Index> intervals,
                                           std::span<const double> coefficients) const;

  const Samples* samples_;
  PerAxis<Knots> knots_;
  Reduction reduction_;
  PanelOrder order_;
  std::vector<Panel> panels_;  ///< Numbered as in function/spline/panels.h.
  PerAxis<std::vector<LocalForm>> local_forms_;
};

}  // namespace knotwork
