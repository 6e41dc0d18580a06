#include "companions/abi/fortran_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

CallerReal s17acf_(const CallerReal* x, Integer* ifail) {
  return special_value(codes::s17acf, bessel_y0, x, ifail);
}
