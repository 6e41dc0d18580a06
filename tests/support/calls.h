// Valid calls of every routine, with the least workspace that is documented.
#pragma once

#include "support/calls/approximation.h"
#include "support/calls/bicubic.h"
#include "support/calls/curve.h"
#include "support/calls/pda.h"
#include "support/calls/polynomial.h"
#include "support/calls/shepard.h"
#include "support/calls/support.h"
#include "support/calls/triangles.h"
#include "support/calls/two_stage.h"

namespace knotwork::test {

/// The same call through the C function. Its arguments keep their Fortran names, and the parts of a
/// struct appear as arguments of their own. Smoothing starts are cold.
Call in_c(const Call& fortran_call);

bool has_twin(const Call& fortran_call);

/// A small call of every routine, in both languages and with 4-byte reals.
std::vector<Call> small_calls();

/// Calls that are large enough to use threads, in both languages and with 4-byte reals.
std::vector<Call> large_calls();

/// The lines that the library has printed on this thread since the last time.
std::vector<std::string> take_printed_lines();

}  // namespace knotwork::test
