#include "linalg/band_solve.h"

#include <cmath>

#include "linalg/minimum_norm.h"

namespace knotwork {
namespace {

/// A coefficient this large shows rounding error in the residual, for data that are scaled to near
/// 1.
constexpr double huge = 1e10;

// Dropping row k took a = R(k,k) x(k) out of its misfit e, so the triangle accounts for (e - a)^2
// where the original problem has e^2.
double true_residual(const BandTriangle& triangle, std::span<const Index> kept,
                     std::span<const double> x) {
  double residual = triangle.residual();
  for (Index k = 0; k < triangle.size(); ++k) {
    const double misfit = triangle.row_times(k, x) - triangle.rhs(k);
    if (!kept.empty() && kept.front() == k) {
      kept = kept.subspan(1);
      residual += misfit * misfit;
    } else {
      const double omitted = triangle.diagonal(k) * x[k];
      residual += omitted * (2 * misfit - omitted);
    }
  }
  return residual < 0 ? 0 : residual;
}

}  // namespace

BandSolution solve(BandTriangle triangle, NegligibleTest negligible) {
  const double least_residual = triangle.residual();
  RankDecision decision = decide_rank(triangle, negligible);
  std::vector<double> x =
      decision.decoupled ? triangle.solution() : minimum_norm_solution(triangle, decision.kept);
  // At full rank back substitution satisfies every row, unless x is so large that rounding shows.
  const bool is_exact = std::ssize(decision.kept) == triangle.size() &&
                        std::ranges::all_of(x, [](double value) { return std::abs(value) < huge; });
  const double residual = is_exact ? least_residual : true_residual(triangle, decision.kept, x);
  return {std::move(x),
          std::move(decision.diagonal),
          std::ssize(decision.kept),
          residual,
          least_residual,
          decision.doubtful};
}

}  // namespace knotwork
