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

  /// Finds the neighbours, which the fits then use.
  std::span<const NearNode> look_from(Index position, Index wanted);
  std::span<const NearNode> look_within(Index position, double radius);

  /// Renka's. Stores the radius of influence, and then the terms.
  void fit_adaptively(const ShepardCounts& counts, double* record);

  /// Franke and Nielson's, on all that were found. Stores the terms of least norm.
  void fit_within(double radius, double* terms);

 private:
  struct Cut {
    Index inside;
    double radius;
  };

  Cut cut_at(Index least, Index most);
  void write_row(const NearNode& near, double radius, double unit);
  void set_problem(Index rows, Index first_term, double radius, double unit);
  void fit_with_remedies(Cut cut, Index most, double unit, std::span<double> terms);

  const NodeTree& tree_;
  Index dimension_;
  Index terms_;
  const double* f_;
  Index position_ = 0;
  double last_square_ = 0;  ///< Of the reach of the last search.
  std::vector<NearNode> near_;
  std::vector<double> row_;  ///< The terms, and then the right-hand side.
  std::vector<double> triangle_;
  DenseQr qr_;
};

}  // namespace knotwork
