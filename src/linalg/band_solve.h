#pragma once

#include <vector>

#include "linalg/rank_decision.h"

namespace knotwork {

struct BandSolution {
  std::vector<double> x;
  std::vector<double> diagonal;  ///< See RankDecision.
  Index rank = 0;
  double residual = 0;        ///< |A x - b|^2 in the original problem, dropped elements included.
  double least_residual = 0;  ///< A lower bound on that of any x.
  bool doubtful = false;      ///< See RankDecision.
};

/// Decides the rank, then finds the shortest solution of the rows that are kept.
BandSolution solve(BandTriangle triangle, NegligibleTest negligible);

}  // namespace knotwork
