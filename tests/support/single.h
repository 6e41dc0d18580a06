// Calls of the library for 4-byte reals. It has the names of the other, so it is loaded on its own.
#pragma once

#include "support/call.h"

namespace knotwork::test {

/// Null if that library lacks the Fortran routine, or was not built with these tests.
void* single_routine(const std::string& name);

/// The same call, with its reals rounded to 4 bytes.
Call in_single(const Call& fortran_call);

/// Those of the calls that it has, and that take 8-byte reals.
std::vector<Call> in_single(const std::vector<Call>& calls);

}  // namespace knotwork::test
