#pragma once

#include "nag_basic_types.h"

namespace knotwork::abi::fortran {

/// Whether a Fortran unit can be written without waiting for ever. It cannot from within a
/// statement on that unit, as in WRITE (*,*) F(X) where F calls the library.
bool is_free(Integer unit);

}  // namespace knotwork::abi::fortran
