#pragma once

#include "support/c_calls.h"

namespace knotwork::test {

/// A small valid call of every routine that takes numbers, in Fortran, PDA and C.
std::vector<Call> small_calls();

/// Valid calls of the fits and evaluators that are large enough to use threads.
std::vector<Call> large_calls();

}  // namespace knotwork::test
