// The l1 fit, by the simplex method of I. Barrodale and F. D. K. Roberts (SIAM J. Numer. Anal. 10,
// 1973), extended to constraints. With residuals r = b - A x,
//
//   minimise the sum of |r_i| over the equations, subject to r_i >= 0 for the constraints.
//
// The sum is convex and piecewise linear, so it is least at a vertex. A vertex is defined by an
// active set with as many members as the rank, each of which is "held" fixed: at first the
// unknowns, and later residuals at zero. Releasing one member defines an edge. A step follows the
// edge on which the sum falls fastest, through any zeros of other residuals, for as long as the sum
// falls. The residual at whose zero it stops is then held. While any constraint is violated, the
// sum of the violations is minimised instead (phase 1).
//
// Steps are grouped in rounds. Each starts by recomputing the residuals, and perturbs them slightly
// so that no two reach zero together. A round that finds no step to take proves the vertex optimal,
// because the slopes of the edges depend only on the signs of the residuals. That proof is then
// checked on A itself (fit/linear/multipliers.h).
//
// A step cannot pass a constraint, so among many close ones the method would crawl. It then leaps:
// violations are allowed at a price, which rises until there are none (an exact penalty, as in R.
// H. Bartels and A. R. Conn, ACM Trans. Math. Software 6, 1980).
#pragma once

#include "base/precision.h"
#include "fit/linear/equations.h"

namespace knotwork {

class AbsoluteDescent {
 public:
  enum class Outcome {
    moved,
    must_move,  ///< The point is not optimal, but was not allowed to move.
    optimal,
    contradictory,  ///< The constraints cannot all be met. The point violates them least.
    stuck           ///< Rounding errors prevent progress, or the result fails its check.
  };

  /// Starts from x = 0.
  explicit AbsoluteDescent(const Equations& equations);

  /// Starts from a guess, and holds the residuals that are zero there. A guess that is huge or
  /// not finite is ignored. Constraints that conflict by only the rounding of the data, which have
  /// this precision, are not contradictory.
  AbsoluteDescent(const Equations& equations, std::vector<double> guess,
                  Precision precision = Precision::full);

  /// Takes steps until one moves the point, or would have to, or the method ends.
  Outcome advance(bool may_move = true);

  /// The present point. Residuals that are within rounding error of zero are set to zero.
  [[nodiscard]] LinearPoint point() const;

  /// The count includes degenerate steps, which change the active set but not the point.
  [[nodiscard]] Index steps() const { return steps_; }

  /// At the optimum, whether the point can move along an edge on which the sum rises no faster than
  /// `slope`.
  [[nodiscard]] bool may_have_ties(double slope) const;

 private:
  static constexpr Index unknown = -1;

  struct Edge {
    Index k;           ///< The member of the active set that is released.
    double direction;  ///< 1 makes the released residual negative, and -1 positive.
    double gain;       ///< How fast the sum falls: minus the reduced cost.
    double noise;      ///< A bound on the rounding error of the gain.
  };

  /// The distance along an edge at which a residual changes sign, and how much the gain falls
  /// there.
  struct Crossing {
    double distance;
    double loss;
    Index row;
  };

  [[nodiscard]] double cost(Index i, double side) const;
  [[nodiscard]] Edge edge_at(Index k) const;
  [[nodiscard]] std::optional<Edge> best_edge() const;
  [[nodiscard]] bool holds_unknowns() const;
  [[nodiscard]] LinearPoint true_point() const;

  [[nodiscard]] bool has_proper_signs() const;
  [[nodiscard]] bool is_doubtful_block(Index i, Index k) const;
  [[nodiscard]] bool is_crawling() const;
  [[nodiscard]] bool is_verified() const;

  Outcome descend(bool may_move);
  void leap();
  void settle();
  void set_penalty(double penalty);
  void hold_zeros(const LinearPoint& start, double rounding);
  void start_round();
  void note_progress(const LinearPoint& start);
  double find_crossings(const Edge& edge, double limit);
  std::span<const Crossing> search(const Edge& edge);
  std::span<const Crossing> follow(Edge& edge, bool with_care);
  void take_step(const Edge& edge, std::span<const Crossing> crossed);
  void set_side(Index i, double side);

  const Equations& equations_;
  BasisInverse basis_;
  std::vector<Index> held_;     ///< The active set. Each member is a row, or `unknown`.
  Buffer<double> sides_;        ///< The signs of the residuals, and 0 for those that are held.
  Buffer<double> residuals_;    ///< With the perturbations of this round.
  Buffer<double> rates_;        ///< The residuals' derivatives along the present edge.
  std::vector<double> pull_;    ///< Minus the gradient of the sum over the rows that are not held.
  std::vector<double> x_;       ///< The point at the start of the round.
  std::vector<double> travel_;  ///< The sum of the steps since then.
  std::vector<double> row_;
  std::vector<Crossing> crossings_;

  bool is_feasible_ = false;
  bool is_settled_ = false;  ///< `x_` is the final point.
  double penalty_;           ///< The price of a unit of violation. It is finite only in a leap.
  double real_violation_;    ///< The tolerance at which violations are taken to be real.
  bool has_leapt_ = false;

  /// The share of a row's size within which its residual counts as zero. It starts at 128 rounding
  /// errors, and grows in each round that makes no progress.
  double tolerance_ = 0x1p-46;
  double reach_ = 0;       ///< The largest |x_j|.
  double least_size_ = 0;  ///< The least size of a row, other than 0.
  double compliance_ = 0;  ///< The last step's length per unit of gain, which predicts the next.
  std::pair<double, double> best_sums_;  ///< The least sums so far: of violations, and of |r_i|.
  Index rounds_ = 0;
  Index steps_ = 0;
  Index tries_in_round_ = 0;
};

/// For equations without constraints. An edge whose slope is below `level` counts as a tie.
LinearSolution fit_least_absolute(const Equations& equations, double level);

}  // namespace knotwork
