#pragma once

#include <optional>
#include <vector>

#include "fit/policy.h"
#include "fit/scattered/moment_grid.h"
#include "fit/scattered/panel_reduction.h"
#include "function/spline/basis.h"
#include "function/spline/panels.h"

namespace knotwork {

/// A least-squares problem to which knots are added one at a time. It keeps every panel's moments
/// or else its triangle, so a new knot needs only the points of the panels that it splits, and
/// residuals need no points.
class PanelGrid {
 public:
  PanelGrid(const Samples& samples, PerAxis<Knots> knots, Paths paths);

  // The moments have views of the knots and panels, which survive a move but not a copy.
  PanelGrid(const PanelGrid&) = delete;
  PanelGrid& operator=(const PanelGrid&) = delete;
  PanelGrid(PanelGrid&&) = default;
  PanelGrid& operator=(PanelGrid&&) = default;
  ~PanelGrid() = default;

  [[nodiscard]] const PerAxis<Knots>& knots() const { return knots_; }
  [[nodiscard]] Reduction reduction() const { return reduction_; }

  /// The knot must lie strictly inside an interval.
  void insert(Axis axis, double knot);

  /// Null if the panels have triangles instead.
  [[nodiscard]] const MomentGrid* moments() const { return moments_ ? &*moments_ : nullptr; }

  /// Gives up the moments for good.
  void use_triangles();

  /// Reduces every panel again by rotations, and keeps to them from now on.
  void use_rotations();

  /// Needs the triangles.
  [[nodiscard]] BandTriangle assemble(const ColumnLayout& layout) const;

  /// The sum of squared weighted residuals in each interval of each axis. Any moments become those
  /// of this spline.
  [[nodiscard]] PerAxis<std::vector<double>> interval_residuals(
      std::span<const double> coefficients);

  /// The mean coordinate of an interval's points, weighted by their squared weighted residuals.
  /// The spline must be the last that interval_residuals() was given.
  [[nodiscard]] double residual_centre(Axis axis, Index interval,
                                       std::span<const double> coefficients) const;

  /// A position in an interval, moved onto any points that only rounding error parts from it.
  [[nodiscard]] double onto_points(Axis axis, Index interval, double position) const;

 private:
  using LocalForm = std::array<BasisValues, max_order>;
  using LocalCoefficients = std::array<double, std::size_t{max_order} * max_order>;

  void update_local_forms(Axis axis);
  [[nodiscard]] LocalCoefficients localise(PerAxis<Index> intervals,
                                           std::span<const double> coefficients) const;

  const Samples* samples_;
  PerAxis<Knots> knots_;
  Reduction reduction_;
  PanelOrder order_;
  std::vector<Panel> panels_;                    ///< Numbered as in function/spline/panels.h.
  PerAxis<std::vector<LocalForm>> local_forms_;  ///< For the triangles.
  std::optional<MomentGrid> moments_;
};

}  // namespace knotwork
