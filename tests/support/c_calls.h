#pragma once

#include "support/fortran_calls.h"

namespace knotwork::test {

/// The same call through the C function. Its arguments keep their Fortran names, and the parts of a
/// Nag_2dSpline appear as arguments of their own. Smoothing starts are cold.
Call in_c(const Call& fortran_call);

}  // namespace knotwork::test
