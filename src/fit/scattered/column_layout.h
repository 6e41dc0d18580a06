#pragma once

#include <span>
#include <vector>

#include "function/spline/surface.h"

namespace knotwork {

/// The order of the coefficients as columns of the least-squares matrix: one axis runs slowly and
/// the other fast. It sets the bandwidth, and when rank is lost it decides which are dropped.
///
/// A strip is the panels of one interval of the slow axis.
class ColumnLayout {
 public:
  ColumnLayout(const PerAxis<KnotsView>& knots, Axis slow_axis)
      : knots_(knots), slow_axis_(slow_axis) {}

  /// The layout with the narrower band; at a tie, the one with `preferred` as its slow axis.
  static ColumnLayout narrowest(const PerAxis<KnotsView>& knots, Axis preferred) {
    const ColumnLayout kept(knots, preferred);
    const ColumnLayout exchanged(knots, other(preferred));
    return exchanged.bandwidth() < kept.bandwidth() ? exchanged : kept;
  }

  [[nodiscard]] const PerAxis<KnotsView>& knots() const { return knots_; }
  [[nodiscard]] Axis slow_axis() const { return slow_axis_; }
  [[nodiscard]] KnotsView slow() const { return knots_[slow_axis_]; }
  [[nodiscard]] KnotsView fast() const { return knots_[other(slow_axis_)]; }
  [[nodiscard]] PerAxis<int> degrees() const {
    return {knots_[x_axis].degree, knots_[y_axis].degree};
  }

  [[nodiscard]] Index size() const { return coefficient_count(knots_); }
  [[nodiscard]] Index bandwidth() const {
    return slow().degree * fast().basis_count() + fast().order();
  }

  /// How many columns apart the neighbouring coefficients of each axis are.
  [[nodiscard]] PerAxis<Index> column_steps() const {
    PerAxis<Index> steps = {1, 1};
    steps[slow_axis_] = fast().basis_count();
    return steps;
  }

  /// The number (function/spline/panels.h) of the panel at this position along a strip.
  [[nodiscard]] Index panel(Index strip, Index position) const {
    const Index panels_in_y = knots_[y_axis].interval_count();
    return slow_axis_ == x_axis ? strip * panels_in_y + position : position * panels_in_y + strip;
  }

  /// A solution in the order of a surface's coefficients.
  [[nodiscard]] std::vector<double> to_coefficients(std::vector<double> columns) const {
    if (slow_axis_ == x_axis) return columns;
    std::vector<double> coefficients(columns.size());
    kernels::active().transpose(columns.data(), fast().basis_count(), slow().basis_count(),
                                fast().basis_count(), coefficients.data());
    return coefficients;
  }

  /// The inverse of that.
  [[nodiscard]] std::vector<double> to_columns(std::vector<double> coefficients) const {
    if (slow_axis_ == x_axis) return coefficients;
    std::vector<double> columns(coefficients.size());
    kernels::active().transpose(coefficients.data(), slow().basis_count(), fast().basis_count(),
                                slow().basis_count(), columns.data());
    return columns;
  }

 private:
  PerAxis<KnotsView> knots_;
  Axis slow_axis_;
};

}  // namespace knotwork
