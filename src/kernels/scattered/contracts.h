// The compression of a panel's points to one small triangle, or to their moments.
#pragma once

#include "kernels/band/contracts.h"
#include "kernels/shapes.h"

namespace knotwork::kernels {

/// Scattered data, with the factors that bring them near 1.
struct Samples {
  const double* x;
  const double* y;
  const double* f;
  const double* w;  ///< Null if every weight, once scaled, is `w_factor`.
  double f_factor;
  double w_factor;
};

/// Some points of one panel, and where their triangle goes.
struct PanelPiece {
  const ShortIndex* points;
  Index count;
  double left;
  double width;
  double bottom;
  double height;
  double* triangle;

  /// The points that the caller will pass next, which the kernels for moments fetch early.
  const ShortIndex* next_points = nullptr;
  Index next_count = 0;
};

struct PieceSettings {
  int x_order;
  int y_order;
  Reduction reduction;
  bool resume;  ///< Whether the triangles already hold earlier points.
};

/// The sum of squared weighted residuals, and its first moments in the panel's own coordinates.
struct ResidualMoments {
  double total;
  double along_x;
  double along_y;
};

/// The change from a panel's local basis to B-splines. Local function (a, b) is worth
/// `x_factors[a * stride + c] * y_factors[b * stride + c]` in column c.
struct BasisChange {
  const double* x_factors;
  const double* y_factors;
  Index stride;  ///< A multiple of `group`.
  int x_order;
  int y_order;
};

/// Moments serve splines up to this order. A product of two of their pieces has `product_terms`.
constexpr Index series_terms = 4;
constexpr Index product_terms = 2 * series_terms - 1;

/// Coefficients of T_a(s) T_b(t), where T is Chebyshev's polynomial and s and t run from -1 to 1
/// across a panel.
struct PanelSeries {
  double of[series_terms][series_terms];
};

/// The B-splines of an interval: number j is the sum of `of[j][a]` T_a. Lower degrees leave zeros.
struct IntervalSeries {
  double of[series_terms][series_terms];
};

/// Their products: that of B-splines j and j + d is the sum of `of[j][a][series_terms + d]` T_a.
struct IntervalProducts {
  double of[series_terms][product_terms][group];
};

/// The part of a spline that is alive on a panel. Rows of its coefficients are `stride` apart.
struct PanelSpline {
  const IntervalSeries* along_x;
  const IntervalSeries* along_y;
  int x_order;
  int y_order;
  Index stride;
};

/// Sums over a panel's points, where r is the residual that some spline leaves.
struct PanelMoments {
  double weights[product_terms][group];  ///< Of w^2 T_a(s) T_b(t).
  PanelSeries residuals;                 ///< Of w^2 r T_a(s) T_b(t).
  double square;                         ///< Of w^2 r^2.
  double cancelled;  ///< The size of the terms that have been taken from `square`.
};

/// The panels of one interval of the slow axis (fit/scattered/column_layout.h).
struct MomentStrip {
  const PanelMoments* const* panels;  ///< Null for one without points.
  const IntervalProducts* slow;
  const IntervalProducts* fast;  ///< One for each panel.
  Index panel_count;
  Index first_row;
  int slow_order;
  int fast_order;
  bool x_is_slow;
};

struct ScatteredKernels {
  /// Writes the packed triangle of each piece, none of which is empty. Neighbours should be of
  /// similar length, since they share a vector.
  void (*reduce_pieces)(const Samples& samples, const PieceSettings& settings,
                        const PanelPiece* pieces, Index count);

  /// The rows of a packed triangle in terms of B-splines, `change.stride` apart.
  void (*change_basis)(const double* triangle, const BasisChange& change, double* rows);

  /// The moments of the residuals that a polynomial leaves on a piece. Its coefficients are in the
  /// panel's local basis.
  ResidualMoments (*residual_moments)(const Samples& samples, const PanelPiece& piece, int x_order,
                                      int y_order, const double* local_coefficients);

  /// Adds the points of a piece, and the residuals that `fit` leaves on them, to `sums`.
  void (*add_panel_moments)(const Samples& samples, const PanelPiece& piece, const PanelSeries& fit,
                            PanelMoments& sums);

  /// As residual_moments, for a series. The moments are in its own coordinates.
  ResidualMoments (*series_residuals)(const Samples& samples, const PanelPiece& piece,
                                      const PanelSeries& fit);

  /// The series of the spline whose first coefficient on this panel is at `corner`.
  PanelSeries (*panel_series)(const PanelSpline& spline, const double* corner);

  /// The transpose of that: adds the sum of w^2 r times each B-spline to its place from `corner`.
  void (*spread_residuals)(const PanelSpline& spline, const PanelSeries& residuals, double* corner);

  /// Makes the moments those of a spline that is greater by `step`.
  void (*shift_moments)(const PanelSeries& step, PanelMoments& moments);

  /// Adds a strip's part of the upper triangle of the Gram matrix.
  void (*add_strip_products)(const MomentStrip& strip, const Band& gram);
};

}  // namespace knotwork::kernels
