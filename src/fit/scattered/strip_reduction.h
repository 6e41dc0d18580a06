// The second reduction: from the panels of a strip to one narrow triangle.
//
// In the whole problem a strip touches one run of columns for each slow B-spline nonzero on it.
// Here the runs are interleaved, which puts each panel's columns side by side. For linear splines,
// with slow B-splines A and B and fast ones 0 to 3:
//
//     in the whole problem              in the strip
//     A0 A1 A2 A3 B0 B1 B2 B3           A0 B0 A1 B1 A2 B2 A3 B3
//      x  x  .  .  x  x  .  .   panel 0  x  x  x  x  .  .  .  .
//      .  x  x  .  .  x  x  .   panel 1  .  .  x  x  x  x  .  .
//      .  .  x  x  .  .  x  x   panel 2  .  .  .  .  x  x  x  x
//
// So the strip is a narrow band problem. It passes `order` rows a panel to the wide band, where the
// panels themselves would pass `order` squared.
#pragma once

#include "fit/scattered/column_layout.h"
#include "fit/scattered/panel_reduction.h"

namespace knotwork {

using PanelSource = FunctionRef<const Panel&(Index strip, Index position)>;

class StripReducer {
 public:
  StripReducer(const ColumnLayout& layout, PanelSource panel_at, Reduction reduction);

  /// The triangle of one strip. Column `order * j + i` is that of fast B-spline j and the strip's
  /// slow B-spline i.
  [[nodiscard]] BandTriangle reduce(Index strip) const;

 private:
  /// Writes the factors of kernels::BasisChange for one interval of one axis.
  void write_factors(KnotsView knots, Index interval, FunctionRef<Index(Index)> spline_of_column,
                     double* factors) const;
  [[nodiscard]] kernels::BasisChange basis_change(const double* slow_factors, Index position) const;

  const ColumnLayout& layout_;
  PanelSource panel_at_;
  Reduction reduction_;
  Index order_;    ///< The order of the slow axis's B-splines.
  Index columns_;  ///< The number of columns that one panel touches.
  Index stride_;
  Buffer<double> fast_factors_;  ///< The same for every strip.
};

}  // namespace knotwork
