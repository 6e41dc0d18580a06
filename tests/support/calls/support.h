#pragma once

#include "support/data.h"

namespace knotwork::test {

/// A call of each function that gives a constant, as the argument "value".
std::vector<Call> constant_calls();

namespace fortran {

/// These work on the whole array.
Call m01anf(const Reals& a);
Call m01caf(const Reals& rv, const std::string& order);
Call m01daf(const Reals& rv, const std::string& order);
Call m01eaf(const Reals& rv, const Reals& irank);
Call m01zaf(const Reals& iperm);

/// The matrix is stored by columns.
Call x04caf(const Reals& matrix, Index rows, const std::string& title);
Call x04cbf(const Reals& matrix, Index rows, const std::string& form);

}  // namespace fortran
}  // namespace knotwork::test
