// The integral I of f from a to b, to within max(absolute, relative |I|), by halving the piece with
// the largest error.
//
// At a singularity the sums converge slowly, but in geometric terms. So each time that the pieces
// there have been halved once more, and the rest are accurate, the sum is taken as the next term of
// a sequence whose limit is extrapolated (E. de Doncker, SIGNUM Newsletter 13, 1978).
#pragma once

#include <span>

#include "companions/methods/kronrod.h"

namespace knotwork::companions {

struct IntegralRequest {
  double a;
  double b;
  double absolute;
  double relative;
  KronrodRule rule;
  bool extrapolates;
  Index most_pieces;
  Precision precision;
};

struct Piece : Estimate {
  double a;
  double b;
  int depth;  ///< How often the range was halved to make it.
};

struct Integral {
  enum class Outcome { met, piece_limit, rounding, short_piece, stalled, diverges, not_finite };

  Outcome outcome;
  double value;
  double error;
  double trouble;  ///< The middle of the worst piece.
};

/// Every outcome comes with the best finite estimate, which is 0 if there is none. `take` is given
/// the pieces at the end. Up to 200 of them need no heap, so a jump out of `f` then leaks nothing.
Integral integrate(Integrand f, const IntegralRequest& request,
                   FunctionRef<void(std::span<const Piece>)> take);

}  // namespace knotwork::companions
