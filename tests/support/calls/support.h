#pragma once

#include "support/data.h"

namespace knotwork::test {

namespace fortran {

/// The matrix is stored by columns.
Call x04caf(const Reals& matrix, Index rows, const std::string& title);
Call x04cbf(const Reals& matrix, Index rows, const std::string& form);

}  // namespace fortran
}  // namespace knotwork::test
