// The vector loops that carry the library's speed. Each is written once, in a header of this
// folder; kernel_set.cpp compiles them all for one instruction set, and active() picks a set.
//
// Arguments are raw pointers because an inline function that both a kernel and ordinary code use
// (std::span's, say) could be linked in its AVX-512 form and then run on an older processor.
#pragma once

#include "base/index.h"

namespace knotwork::kernels {

constexpr int max_degree = 5;
constexpr int max_order = max_degree + 1;

/// The widest vector of any instruction set, in doubles. Padded arrays are multiples of it.
constexpr Index group = 8;

/// The points of a panel or of a local fit are padded to a multiple of this many rows.
constexpr Index row_multiple = 4;

/// In data scaled to near 1, a sum of squares below this is treated as zero. A reflector or
/// rotation built from it would lose its orthogonality to underflow.
constexpr double negligible_square = 1e-290;

/// How rows are folded into a triangle. Reflections are several times faster. Rotations keep each
/// row's relative accuracy, and never turn r rows into more than r nonzero ones.
enum class Reduction { reflections, rotations };

struct Extent {
  double least;
  double greatest;
  bool finite;  ///< If false, the bounds mean nothing.
};

/// Magnitudes over the points whose weight is not zero.
struct WeightedExtent {
  double least_weight;
  double greatest_weight;
  double greatest_value;
  Index count;
  bool finite;
};

/// A table for counting the breaks at or below a value: see spline/interval_finder.h.
struct BucketTable {
  const double* breaks;      ///< Ascending, then padded with infinities.
  const ShortIndex* before;  ///< How many breaks lie in earlier buckets.
  double origin;
  double buckets_per_unit;
  double last_bucket;
  ShortIndex first_step;  ///< Of a bisection that covers the fullest bucket.
};

/// Breaks on an even scale: break i lies within `slack` of `i + 1` marks beyond `origin`.
struct EvenBreaks {
  double origin;
  double marks_per_unit;
  double count;
  double slack;
};

struct Bicubic {
  const double* x_knots;
  const double* y_knots;
  const double* coefficients;
  Index stride;
};

struct LocatedPoints {
  const double* x;
  const double* y;
  const ShortIndex* x_interval;
  const ShortIndex* y_interval;
  Index count;
};

/// Values of the B-splines at some abscissae: basis `j` of abscissa `i` is `values[j * stride + i]`
/// and belongs to coefficient `first[i] + j`.
struct BasisTable {
  const double* values;
  const ShortIndex* first;
  Index stride;
  Index count;
  int order;
};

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

/// A packed triangle holds each row from its diagonal to its right-hand side, and after the last
/// row the residual sum of squares.
constexpr Index packed_size(Index columns) { return columns * (columns + 3) / 2 + 1; }

/// The change from a panel's local basis to B-splines. Local function (a, b) is worth
/// `x_factors[a * stride + c] * y_factors[b * stride + c]` in column c.
struct BasisChange {
  const double* x_factors;
  const double* y_factors;
  Index stride;  ///< A multiple of `group`.
  int x_order;
  int y_order;
};

/// An upper band triangle. Row k is stored from column round_down(k, group), so that a group of
/// rows lines up for vector work.
struct Band {
  double* values;
  double* rhs;
  Index stride;
};

/// Dense rows on their way into a band. `count` and `width` are multiples of `group`.
struct RowBlock {
  double* values;
  double* rhs;
  Index stride;
  Index count;
  Index width;
};

/// One row on its way into a band: `values` is indexed by column, and zero outside `columns`.
struct LooseRow {
  double* values;
  double rhs;
  Range columns;
};

/// At least `group` consecutive points of a curve, in ascending order.
struct Stretch {
  const double* x;
  Index count;
};

struct Rotation {
  double cosine;
  double sine;
};

/// One row of the LU factors of a matrix with two diagonals on either side of the main one.
/// Forward: z[i] = b[i] - lower . (z[i-1], z[i-2]). Back: x[i] = inverse z[i] - upper . (x[i+1],
/// x[i+2]).
struct FactorRow {
  double lower[2];
  double upper[2];
  double inverse;
};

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

struct KernelSet {
  const char* name;

  // scans.h
  Extent (*extent)(const double* values, Index count);
  WeightedExtent (*weighted_extent)(const double* f, const double* w, Index count);
  bool (*is_ascending)(const double* values, Index count);
  void (*count_breaks)(const BucketTable& table, const double* x, Index count, ShortIndex* counts);
  bool (*count_even_breaks)(const EvenBreaks& breaks, const double* x, Index count,
                            ShortIndex* counts);

  // rows.h
  double (*dot)(const double* a, const double* b, Index count);
  void (*add_squares)(const double* values, Index count, double* sums);
  bool (*combine_rows)(const double* const* rows, const double* weights, int terms, Index count,
                       double* result);
  void (*transpose)(const double* from, Index stride, Index rows, Index columns, double* to);

  // evaluation.h
  double (*bicubic_at)(const Bicubic& spline, Index x_interval, Index y_interval, double x,
                       double y);
  bool (*evaluate_bicubic)(const Bicubic& spline, const LocatedPoints& points, double* values);
  void (*tabulate_cubic_basis)(const double* knots, const ShortIndex* intervals, Index count,
                               double* table);
  void (*evaluate_curve)(const BasisTable& basis, const double* coefficients, double* values);

  // panels.h
  void (*reduce_pieces)(const Samples& samples, const PieceSettings& settings,
                        const PanelPiece* pieces, Index count);
  void (*change_basis)(const double* triangle, const BasisChange& change, double* rows);

  ResidualMoments (*residual_moments)(const Samples& samples, const PanelPiece& piece, int x_order,
                                      int y_order, const double* local_coefficients);

  // band.h
  void (*reflect_group)(const Band& band, Index first_pivot, const RowBlock& block);
  void (*claim_group)(const Band& band, Index first_pivot, Index end_column);
  bool (*rotate_row)(const Band& band, LooseRow& row, Index end_pivot);

  // grid.h
  void (*solve_rows)(const FactorRow* factors, Index size, const double* from, Index rows,
                     double* to, double* scratch);
  void (*rotate_through)(const double* row, double factor, const Rotation* rotations, int steps,
                         double* targets, Index stride, Index count);
  double (*add_squared_errors)(const double* data, double factor, const double* fit, Index count,
                               double* sums);

  // moments.h
  void (*basis_moments)(const Stretch& stretch, double* sums);
  void (*value_moments)(const Stretch& stretch, const double* values, double* sums);

  // neighbours.h
  Index (*find_nearer)(const CellPoint* points, Range range, double u, double v, double limit,
                       Neighbour* found);
  double (*nth_square_distance)(const Neighbour* found, Index count, Index n);

  // local_fits.h
  void (*fit_locally)(const LocalSettings& settings, const LocalProblem* problems, Index count);

  // hermite.h
  bool (*evaluate_hermite)(const HermiteMesh& mesh, const double* x, const double* y, Index count,
                           double* values);
  bool (*evaluate_hermite_grid)(const HermiteMesh& mesh, const double* x, Index x_count,
                                const double* y, Index y_count, double* values);
};

/// The best set that the processor supports and the KNOTWORK_ISA environment variable allows.
const KernelSet& active();

}  // namespace knotwork::kernels
