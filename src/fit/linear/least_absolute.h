// The least sum of absolute residuals, by the descent of I. Barrodale and F. D. K. Roberts (SIAM J.
// Numer. Anal. 10, 1973), extended to constraints.
//
// A vertex holds as many things fixed as the rank: at first the unknowns, later residuals at zero.
// A step releases one, and follows that edge through any zeros of other residuals for as long as
// the sum falls. While a constraint is broken, the sum is that of the violations instead.
//
// The work goes in rounds. Each starts from the true residuals, moved by tiny random amounts so
// that no two reach zero together. A round that finds no step to take proves the vertex optimal,
// because the gains of the edges depend only on the signs of the residuals.
#pragma once

#include "fit/linear/equations.h"

namespace knotwork {

class AbsoluteDescent {
 public:
  enum class Outcome { moved, must_move, optimal, contradictory, stuck };

  /// Starts from x = 0.
  explicit AbsoluteDescent(const Equations& equations);

  /// Starts from a guess, and holds the residuals that are zero there. A wild guess is ignored.
  AbsoluteDescent(const Equations& equations, std::vector<double> guess);

  /// Goes on until the point has moved, or would have to, or the method ends.
  Outcome advance(bool may_move = true);

  /// The present point, in which the residuals that are zero but for rounding are exactly so.
  [[nodiscard]] LinearPoint point() const;

  /// Including those that only change the things that are held.
  [[nodiscard]] Index steps() const { return steps_; }

  /// At the optimum: whether the sum may stay level in some direction, to within `slope`.
  [[nodiscard]] bool may_have_ties(double slope) const;

 private:
  static constexpr Index unknown = -1;

  struct Edge {
    Index k;
    double direction;  ///< 1 makes the released residual negative, and -1 positive.
    double gain;       ///< How fast the sum falls.
    double noise;      ///< In the gain.
  };

  /// Where a residual reaches zero along an edge, and what that takes off the gain.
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

  void hold_zeros(const LinearPoint& start);
  void start_round();
  void note_progress(const LinearPoint& start);
  double find_crossings(const Edge& edge, double limit);
  std::span<const Crossing> search(const Edge& edge);
  void take_step(const Edge& edge, std::span<const Crossing> crossed);
  void set_side(Index i, double side);

  const Equations& equations_;
  BasisInverse basis_;
  std::vector<Index> held_;     ///< For each edge, a row or `unknown`.
  Buffer<double> sides_;        ///< The signs of the residuals, and 0 for those that are held.
  Buffer<double> residuals_;    ///< As moved for this round.
  Buffer<double> rates_;        ///< Of the residuals, along the edge that is being searched.
  std::vector<double> pull_;    ///< Minus the gradient of the sum over the rows that are not held.
  std::vector<double> x_;       ///< At the start of the round.
  std::vector<double> travel_;  ///< Since then.
  std::vector<double> row_;
  std::vector<Crossing> crossings_;

  bool is_feasible_ = false;
  double tolerance_ = 0x1p-46;  ///< For rounding errors. It grows in rounds that gain nothing.
  double reach_ = 0;            ///< The largest unknown.
  double least_size_ = 0;       ///< Of a row, other than 0.
  double compliance_ = 0;       ///< The last step's length over its gain, to foretell the next.
  std::pair<double, double> best_sums_;  ///< Of violations, and of absolute residuals.
  Index rounds_ = 0;
  Index steps_ = 0;
  Index tries_in_round_ = 0;
};

/// Without constraints. An edge whose slope is below `level` counts as a tie.
LinearSolution fit_least_absolute(const Equations& equations, double level);

}  // namespace knotwork
