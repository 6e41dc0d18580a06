#include "companions/abi/fortran_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

CallerReal s18aff_(const CallerReal* x, Integer* ifail) {
  return special_value(codes::s18aff, bessel_i1, x, ifail);
}
