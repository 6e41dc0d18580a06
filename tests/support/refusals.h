#pragma once

#include "support/calls.h"

namespace knotwork::test {

constexpr int fortran_only = -1;

/// Checks a refusal in both languages. `words` must be in the Fortran message, and in the C one
/// once that is put into Fortran's notation.
void expect_codes(const Call& call, int ifail, int code, const std::string& words);

/// A length one short of the call's must be refused by name.
void expect_shortage(const Call& call, const std::string& name, int ifail);

}  // namespace knotwork::test
