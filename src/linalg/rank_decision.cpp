#include "linalg/rank_decision.h"

#include <cmath>
#include <limits>
#include <optional>

namespace knotwork {
namespace {

// Levels for a diagonal element, as fractions of the norm of its column. Under the first it is
// rounding error, and under the second it may be.
constexpr double noise_level = 16 * std::numeric_limits<double>::epsilon();
constexpr double doubt_level = 1e-9;

/// The dropped rows that have yet to be rotated into the triangle.
///
/// Chasing each one to the end of the matrix would cost a pass over the band per row. Instead they
/// travel together as a triangle of their own, of which only row k meets row k of the main one.
class PendingRows {
 public:
  explicit PendingRows(BandTriangle& triangle)
      : triangle_(triangle),
        pending_(triangle.size(), triangle.bandwidth()),
        values_(round_up(triangle.size(), kernels::group), 0.0) {}

  /// Takes on row k of the triangle, less its diagonal element.
  void take(Index k) {
    kernels::LooseRow row = lift(triangle_, k);
    values_[k] = 0;
    settle(row);
  }

  /// Makes row k of the triangle final.
  void merge(Index k) {
    if (pending_.diagonal(k) == 0) return;
    kernels::LooseRow row = lift(pending_, k);
    if (!kernels::active().rotate_row(triangle_.band(), row, k + 1)) settle(row);
  }

 private:
  kernels::LooseRow lift(const BandTriangle& from, Index k) {
    std::ranges::copy(from.row(k), &values_[k]);
    return {values_.data(), from.rhs(k), from.columns(k)};
  }

  void settle(kernels::LooseRow& row) {
    kernels::active().rotate_row(pending_.band(), row, row.columns.end);
    triangle_.add_residual(row.rhs * row.rhs);
  }

  BandTriangle& triangle_;
  BandTriangle pending_;
  Buffer<double> values_;
};

}  // namespace

RankDecision decide_rank(BandTriangle& triangle, NegligibleTest negligible) {
  const std::vector<double> column_squares = triangle.column_squares();
  RankDecision decision;
  decision.diagonal.reserve(triangle.size());
  decision.kept.reserve(triangle.size());
  std::optional<PendingRows> pending;

  for (Index k = 0; k < triangle.size(); ++k) {
    if (pending) pending->merge(k);
    const double length = std::sqrt(column_squares[k]);
    double magnitude = std::abs(triangle.diagonal(k));
    if (magnitude <= noise_level * length) magnitude = 0;
    decision.diagonal.push_back(magnitude);

    if (magnitude > 0 && !negligible(magnitude)) {
      decision.kept.push_back(k);
      if (magnitude < doubt_level * length) decision.doubtful = true;
      continue;
    }
    if (length > 0) decision.decoupled = false;
    if (triangle.diagonal(k) != 0) {  // otherwise no row ever reached it, and it is empty
      if (!pending) pending.emplace(triangle);
      pending->take(k);
    }
  }
  return decision;
}

}  // namespace knotwork
