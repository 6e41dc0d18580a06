// The quadratic of one node of Shepard's interpolant. For the node x_k, it is the q with
// q(x_k) = f_k that minimises
//
//   sum of ((1/r_i - 1/R) (q(x_i) - f_i))^2   over the other nodes with r_i = |x_i - x_k| < R.
//
// In Renka's method, R is the distance of the first neighbour beyond a given count. If the problem
// is ill-conditioned, it takes more neighbours, and then equations that pull the curvature toward
// 0. If the neighbours lie on a line or a plane, farther nodes on either side fix the slope across
// it. The node's own twins (geometry/resolution.h) get no weight.
#pragma once

#include "function/shepard/interpolant.h"
#include "geometry/node_tree.h"
#include "geometry/resolution.h"
#include "linalg/dense_qr.h"

namespace knotwork {

struct ShepardCounts {
  Index influence;  ///< How many neighbours lie within a node's radius of influence.
  Index fit;        ///< How many its quadratic is fitted to.
  Index most;       ///< The most that either may grow to, for ties or for conditioning.
};

/// Fits one node after another, and reuses its memory. Nodes are named by their position in the
/// tree.
class NodalFit {
 public:
  NodalFit(const NodeTree& tree, const Resolution& resolution, Index dimension, const double* f)
      : tree_(tree),
        resolution_(resolution),
        dimension_(dimension),
        terms_(quadratic_terms(dimension)),
        f_(f) {}

  /// Renka's method. Stores the node's record, whose coefficients are infinite if the fit fails.
  void fit_adaptively(Index position, const ShepardCounts& counts, double* record);

  /// Franke and Nielson's method, with R given. Stores the coefficients, and returns the number of
  /// neighbours within R.
  Index fit_within(Index position, double radius, double* terms);

 private:
  /// The nearest `inside` neighbours, and a radius that separates them from the rest.
  struct Cut {
    Index inside;
    double radius;
  };

  void look_for(Index wanted, double square);
  Cut cut_at(Index least, Index most);
  void start_equations(Index room, double unit);
  void add_equations(Cut cut);
  void add_damping(Range terms, double weight);
  bool factorise(Index rows);
  bool is_well_conditioned(Index rows, double radius);
  bool apply_remedies(Cut cut, Index most);
  void fix_gradient(Index neighbours);
  bool reach_across(std::span<const double> direction, double cosine, double margin);
  void add_slope_equation(std::span<const double> step, double rise);
  void store_terms(std::span<double> terms, double square_unit);
  [[nodiscard]] double* column(Index term) { return &equations_[term * room_]; }

  const NodeTree& tree_;
  const Resolution& resolution_;
  Index dimension_;
  Index terms_;
  const double* f_;
  Index position_ = 0;
  std::vector<NearNode> near_;  ///< The neighbours from the last search, nearest first.
  Index needed_ = 0;            ///< How many of them were used.
  std::vector<Cut> cuts_;

  std::vector<double> equations_;  ///< A column for each term, and then the right-hand sides.
  Index room_ = 0;                 ///< The length of each column.
  Index rows_ = 0;
  Index factorised_rows_ = 0;  ///< How many of the equations `qr_` holds, or 0.
  bool has_full_rank_ = false;
  double unit_ = 1;  ///< The unit of length in the equations.
  DenseQr qr_;
};

}  // namespace knotwork
