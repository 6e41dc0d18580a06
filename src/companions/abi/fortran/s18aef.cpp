#include "companions/abi/fortran_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

CallerReal s18aef_(const CallerReal* x, Integer* ifail) {
  return special_value(codes::s18aef, bessel_i0, x, ifail);
}
