#pragma once

#include "fit/shepard/node_tree.h"
#include "linalg/dense_qr.h"

namespace knotwork {

struct ShepardCounts {
  Index influence;  ///< How many nodes lie within each one's radius.
  Index fit;        ///< How many fix its quadratic.
  Index most;       ///< That either may grow to.
};

/// Fits a quadratic through one node after another, by weighted least squares on its neighbours.
class NodalFit {
 public:
  NodalFit(const NodeTree& tree, Index dimension, const double* f)
      : tree_(tree), dimension_(dimension), terms_(quadratic_terms(dimension)), f_(f) {}

  /// Renka's. Stores the radius of influence, and then the terms.
  void fit_adaptively(Index position, const ShepardCounts& counts, double* record);

  /// Franke and Nielson's, on the nodes within a radius. Stores the terms of least norm, and
  /// returns how many nodes there were.
  Index fit_within(Index position, double radius, double* terms);

 private:
  struct Cut {
    Index inside;
    double radius;
  };

  void look_for(Index wanted, double square);
  Cut cut_at(Index least, Index most);
  void start_equations(Index room, double unit);
  void add_equations(Cut cut);
  void add_damping(Range terms, double weight);
  void set_problem(Index rows, Index first_term);
  bool is_sound(Index rows, double radius);
  bool apply_remedies(Cut cut, Index most);
  void remove_free_directions(Index rank, std::span<double> solution);
  [[nodiscard]] double* column(Index term) { return &equations_[term * room_]; }

  const NodeTree& tree_;
  Index dimension_;
  Index terms_;
  const double* f_;
  Index position_ = 0;
  std::vector<NearNode> near_;  ///< Until the next search, those of the last node.
  Index needed_ = 0;            ///< How many of them were used.
  std::vector<Cut> cuts_;

  std::vector<double> equations_;  ///< A column for each term, and then the right-hand sides.
  Index room_ = 0;
  Index rows_ = 0;
  double unit_ = 1;  ///< Of length, in the equations.
  DenseQr qr_;
};

}  // namespace knotwork
