// Solves equations without constraints. If they are very many, most are screened out first.
//
// A sample shows roughly where the solution is. For the largest residual, only the worst equations
// there then matter. For the sum, those far from zero keep their signs, and so can be added up into
// two equations (S. Portnoy and R. Koenker, Statistical Science 12, 1997). Either smaller problem
// has a norm that is nowhere above the whole one's. Its solution is the true one if they agree
// there, and otherwise the equations at fault are taken in.
#pragma once

#include "fit/linear/equations.h"

namespace knotwork {

enum class Norm { sum, largest };

/// In the caller's units. Returns nothing if the system is not finite.
std::optional<LinearSolution> solve_in_norm(const LinearSystem<double>& system,
                                            RankTolerance tolerance, Norm norm);

}  // namespace knotwork
