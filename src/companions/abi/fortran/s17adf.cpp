#include "companions/abi/fortran_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

CallerReal s17adf_(const CallerReal* x, Integer* ifail) {
  return special_value(codes::s17adf, bessel_y1, x, ifail);
}
