#pragma once

#include <vector>

#include "fit/scattered/column_layout.h"
#include "fit/scattered/normal_equations.h"
#include "fit/scattered/panel_reduction.h"

namespace knotwork {

/// The coefficients of a constant that takes any large offset out of the data.
std::vector<double> level_spline(const Samples& samples, const PerAxis<KnotsView>& knots);

/// A spline of degree at most 3, and for each panel the moments of its points and of the residuals
/// that the spline leaves on them. They give the normal equations of the step to the least-squares
/// spline, so the errors of solving those are in proportion to the step and not to the data.
class MomentGrid {
 public:
  /// Starts from the spline with these coefficients. Keeps views of the knots and panels.
  MomentGrid(const Samples& samples, const PerAxis<KnotsView>& knots, std::span<const Panel> panels,
             std::vector<double> start);

  [[nodiscard]] const std::vector<double>& coefficients() const { return coefficients_; }

  /// Follows the split of an interval, which has made these knots and panels. The spline stays.
  void split(const PerAxis<KnotsView>& knots, std::span<const Panel> panels, Axis axis,
             Index interval);

  /// `bandwidth` may be more than the layout's, to leave room for a penalty.
  [[nodiscard]] NormalEquations equations(const ColumnLayout& layout, Index bandwidth) const;

  /// Changes the spline. The points are read again only if the residual falls so far that
  /// cancellation would spoil it.
  void move_to(std::span<const double> coefficients);

  /// The sum of squared weighted residuals of a panel.
  [[nodiscard]] double residual(Index panel) const {
    return std::max(moments_[slots_[panel]].square, 0.0);
  }

  /// That of all the panels.
  [[nodiscard]] double residual() const;

  /// That of any spline on these knots, over all the panels and from the points themselves.
  [[nodiscard]] double residual_of(std::span<const double> coefficients) const;

  /// As PanelGrid::residual_centre(), from the points.
  [[nodiscard]] double residual_centre(Axis axis, Index interval) const;

 private:
  [[nodiscard]] PerAxis<Index> intervals_of(Index panel) const;
  [[nodiscard]] Index panel_at(Axis axis, Index interval, Index across) const;
  [[nodiscard]] kernels::PanelSpline spline_on(PerAxis<Index> intervals) const;
  [[nodiscard]] Index corner_of(PerAxis<Index> intervals) const;
  [[nodiscard]] kernels::PanelSeries series_on(PerAxis<Index> intervals,
                                               std::span<const double> coefficients) const;
  [[nodiscard]] std::vector<ShortIndex> all_panels() const;

  void measure(std::span<const ShortIndex> panels);
  [[nodiscard]] kernels::ResidualMoments sum_residuals(std::span<const ShortIndex> panels,
                                                       std::span<const double> coefficients) const;
  void add_products(const ColumnLayout& layout, BandTriangle& gram) const;

  const Samples* samples_;
  PerAxis<KnotsView> knots_;
  std::span<const Panel> panels_;
  PerAxis<std::vector<kernels::IntervalSeries>> series_;
  std::vector<double> coefficients_;
  Buffer<kernels::PanelMoments> moments_;
  std::vector<ShortIndex> slots_;  ///< Where each panel's moments are, so that splits move none.
};

}  // namespace knotwork
