#include "companions/abi/fortran_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

CallerReal s17aef_(const CallerReal* x, Integer* ifail) {
  return special_value(codes::s17aef, bessel_j0, x, ifail);
}
