// The compression of a panel's points to one small triangle.
#pragma once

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
};

}  // namespace knotwork::kernels
