// Overdetermined equations A x = b, made ready for a simplex method.
//
// The columns are scaled to about 1 and then replaced by an orthonormal basis Q of their span. The
// methods step in the coordinates of Q, where the rank is full and one tolerance suits every
// problem. They return to A for the residuals by which they are judged.
#pragma once

#include <optional>
#include <vector>

#include "base/scale.h"
#include "linalg/basis_inverse.h"
#include "linalg/dense_qr.h"

namespace knotwork {

/// The equations come first. The rows after them are constraints, A x >= b.
template <class Real>
struct LinearSystem {
  const Real* a;
  Index row_step;
  Index column_step;
  const Real* b;
  Index equations;
  Index constraints;
  Index unknowns;

  [[nodiscard]] Index rows() const { return equations + constraints; }
  [[nodiscard]] double at(Index i, Index j) const { return a[i * row_step + j * column_step]; }
};

/// A column is dependent if the others leave less of it than `entry` in size, and also less than
/// that share of its length. Whatever its size, they must leave more than `share`.
struct RankTolerance {
  double entry;
  double share;
};

/// Unknowns and residuals b - A x.
struct LinearPoint {
  std::vector<double> x;
  Buffer<double> residuals;
};

struct LinearSolution {
  LinearPoint point;
  Index steps = 0;
  bool is_optimal = true;
  bool may_have_ties = false;  ///< Apart from those of dependent columns.
  Index rank = 0;
};

/// All that it takes and gives is scaled, unless it says otherwise. A constraint is met if its
/// residual is not negative.
class Equations {
 public:
  template <class Real>
  Equations(const LinearSystem<Real>& system, RankTolerance tolerance);

  /// If not, the system holds NaN or overflows when scaled, and nothing else may be called.
  [[nodiscard]] bool is_finite() const { return is_finite_; }

  [[nodiscard]] Index rows() const { return b_.size(); }
  [[nodiscard]] Index unknowns() const { return a_.rows(); }
  [[nodiscard]] Index rank() const { return std::ssize(column_lengths_); }
  [[nodiscard]] Index equations() const { return equations_; }
  [[nodiscard]] bool is_constraint(Index i) const { return i >= equations_; }

  /// Of Q.
  [[nodiscard]] std::span<const double> column(Index k) const {
    return {qr_.column(k), b_.span().size()};
  }
  void store_row(Index i, std::span<double> row) const;
  [[nodiscard]] double row_length(Index i) const { return std::sqrt(row_squares_[i]); }

  /// Sets `result` to `start` - Q step. `start` may be `result`, or null for zeros.
  void subtract_step(const double* start, std::span<const double> step, double* result) const;

  /// The basis in which each edge changes one unknown.
  [[nodiscard]] BasisInverse edges_of_unknowns() const;

  /// Makes the change in the unknowns that a step stands for. The dependent ones stay.
  void move(std::span<double> x, std::span<const double> step) const;

  [[nodiscard]] double residual(Index i, std::span<const double> x) const;
  [[nodiscard]] LinearPoint point_at(std::vector<double> x) const;

  /// What the rounding error of a residual is proportional to, if no unknown exceeds `reach`.
  [[nodiscard]] double size(Index i, double reach) const {
    return std::abs(b_[i]) + row_sums_[i] * reach;
  }

  /// From and to the caller's units.
  [[nodiscard]] std::vector<double> scaled(std::vector<double> x) const;
  [[nodiscard]] LinearPoint unscaled(LinearPoint point) const;

 private:
  bool scale_columns();
  bool scale_right_hand_side();
  void orthonormalise(RankTolerance tolerance);
  [[nodiscard]] std::span<double> scaled_column(Index j) { return {a_.row(j), b_.span().size()}; }

  Index equations_;
  Matrix a_;  ///< Transposed.
  Buffer<double> b_;
  std::vector<Scale> column_scales_;
  Scale b_scale_;
  double largest_entry_ = 0;
  bool is_finite_ = false;
  DenseQr qr_;
  std::vector<double> column_lengths_;  ///< Of the orthogonal columns, before they were made 1.
  Buffer<double> row_sums_;             ///< Of the magnitudes in A.
  Buffer<double> row_squares_;          ///< In Q.
};

/// A number from 1 to 2 that looks random. Ties are broken with these, so that no method cycles.
inline double tie_breaker(Index i, Index round) {
  std::uint64_t bits = static_cast<std::uint64_t>(i + 1 + (round << 40)) * 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 29)) * 0xbf58476d1ce4e5b9;
  return 1 + static_cast<double>(static_cast<Index>(bits >> 12)) * 0x1p-52;
}

}  // namespace knotwork
