#include "companions/abi/fortran_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

CallerReal s18adf_(const CallerReal* x, Integer* ifail) {
  return special_value(codes::s18adf, bessel_k1, x, ifail);
}
