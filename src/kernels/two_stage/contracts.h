// The two-stage fit, and the values of its surface.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

/// A data point of the two-stage fit, in units of cells.
struct CellPoint {
  double u;
  double v;
  double f;
};

struct Neighbour {
  double square_distance;
  ShortIndex number;
};

/// The coefficients of 1, a, b, a^2, ab, b^2, a^3, a^2 b, a b^2 and b^3.
constexpr Index cubic_terms = 10;

/// The points of one local fit, the centroid of its triangle, and where its result goes.
struct LocalProblem {
  const ShortIndex* members;
  Index count;
  double u;
  double v;
  double* polynomial;
  std::int8_t* degree;
};

/// The local fits are polynomials in a and b: the offsets from the centroid in u and v, exchanged
/// if `transposed`, and then a multiplied by `a_sign`.
struct LocalSettings {
  const CellPoint* points;  ///< Followed by one spare point, which may be read.
  bool transposed;
  double a_sign;
  int degree;
  double threshold;
};

/// What a C1 surface stores at each vertex of its cells, with derivatives in units of cells. The
/// last two are the slopes across the edges that leave the vertex, at their midpoints.
enum NodeField : int { node_value, node_du, node_dv, node_du_above, node_dv_right, node_size };

struct MeshAxis {
  double origin;
  double length;
  Index cells;
};

struct HermiteMesh {
  const double* nodes;  ///< With x running fastest.
  MeshAxis x;
  MeshAxis y;
};

struct TwoStageKernels {
  /// Lists those of the points whose squared distance from (u, v) is under `limit`, and returns how
  /// many they are. `found` needs room for all, and one more point may be read.
  Index (*find_nearer)(const CellPoint* points, Range range, double u, double v, double limit,
                       Neighbour* found);

  /// The one that would be element n if they were sorted. For short lists.
  double (*nth_square_distance)(const Neighbour* found, Index count, Index n);

  /// Gives each problem the polynomial of the highest acceptable degree. The mean is always
  /// acceptable, so every problem needs at least one point.
  void (*fit_locally)(const LocalSettings& settings, const LocalProblem* problems, Index count);

  /// At points of the mesh's box. Returns whether every value is finite.
  bool (*evaluate_hermite)(const HermiteMesh& mesh, const double* x, const double* y, Index count,
                           double* values);

  /// The same on a grid, with x running fastest.
  bool (*evaluate_hermite_grid)(const HermiteMesh& mesh, const double* x, Index x_count,
                                const double* y, Index y_count, double* values);
};

}  // namespace knotwork::kernels
