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

constexpr Index short_list = 128;

constexpr int highest_local_degree = 6;

/// A local fit counts as singular beyond this condition number, whatever its threshold.
constexpr double largest_condition = 1e10;

/// A local polynomial has the coefficients of 1, a, b, a^2, ab, b^2, a^3 and so on.
static constexpr Index terms_of(int degree) { return Index{degree + 1} * (degree + 2) / 2; }

/// The points of one local fit, the centroid of its triangle, and where its result goes.
struct LocalProblem {
  const ShortIndex* members;
  Index count;
  double u;
  double v;
  double* polynomial;  ///< With the terms of the starting degree, or of a cubic if those are more.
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
  const Index* least_points;  ///< For each degree.
};

enum class Radial : int {
  mq,
  mq1_5,
  imq0_5,
  imq,
  imq2,
  imq3,
  gauss,
  polyharmonic1_5,
  polyharmonic1_75,
  wendland2,
  wendland4,
  wendland6,
  buhmann,
  mq2,
  mq3,
  thin_plate,
  thin_plate4,
  thin_plate6,
  polyharmonic3,
  polyharmonic5,
  polyharmonic7,
  polyharmonic9,
};

/// Places in a plane. Each array is padded to a multiple of `group`.
struct PlanePoints {
  const double* a;
  const double* b;
  Index count;
};

/// What a C1 surface stores at each vertex of its cells, with derivatives in units of cells. The
/// last two are the slopes across the edges that leave the vertex, at their midpoints.
enum NodeField : int { node_value, node_du, node_dv, node_du_above, node_dv_right, node_size };

struct MeshAxis {
  double origin;
  double length;
  Index cells;
};

/// A surface of smoothness m > 1 stores at each vertex the derivatives of orders up to m in u and
/// in v, with that in u running fastest. Each cell is the tensor Hermite patch of its corners.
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

  /// The one that would be element n if they were sorted. For up to `short_list` of them.
  double (*nth_square_distance)(const Neighbour* found, Index count, Index n);

  /// Gives each problem the polynomial of the highest acceptable degree. The mean is always
  /// acceptable, so every problem needs at least one point.
  void (*fit_locally)(const LocalSettings& settings, const LocalProblem* problems, Index count);

  /// Sets `squares` to the squared distances of the points from (a, b), and returns the greatest.
  /// The padding must repeat a point.
  double (*square_distances)(const PlanePoints& points, double a, double b, double* squares);

  /// The function of each distance from (a, b), whose square is first multiplied by `factor`.
  void (*radial_values)(Radial function, double factor, const PlanePoints& points, double a,
                        double b, double* values);

  /// At points of the mesh's box, for smoothness 1, 2 and 3. Returns whether every value is finite.
  bool (*evaluate_hermite[3])(const HermiteMesh& mesh, const double* x, const double* y,
                              Index count, double* values);

  /// The same on a grid, with x running fastest.
  bool (*evaluate_hermite_grid[3])(const HermiteMesh& mesh, const double* x, Index x_count,
                                   const double* y, Index y_count, double* values);
};

}  // namespace knotwork::kernels
