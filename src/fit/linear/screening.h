// Minimises the sum or the largest of |r_i|, where r = b - A x, without constraints. If there are
// very many equations, it solves a much smaller problem that has the same solution.
//
// The fit to a sample gives approximate residuals. For the largest |r_i|, only the equations with
// the largest of those are kept. For the sum, those with the smallest are kept. The rest should not
// change sign, so the positive ones are added into one equation and the negative into another
// (S. Portnoy and R. Koenker, Statistical Science 12, 1997).
//
// At every x, the smaller problem's norm is at most the whole problem's. So if they are equal at
// its solution, that solves the whole. If not, the equations that break the equality are kept too,
// and it is solved again.
#pragma once

#include "fit/linear/equations.h"

namespace knotwork {

enum class Norm { sum, largest };

/// The solution is in the caller's units. Returns nothing if the system is not finite.
std::optional<LinearSolution> solve_in_norm(const LinearSystem<double>& system,
                                            RankTolerance tolerance, Norm norm);

}  // namespace knotwork
