#include "companions/abi/fortran_entry.h"
#include "companions/abi/special_functions.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

CallerReal s15aef_(const CallerReal* x, Integer* ifail) {
  return special_value(error_function, x, ifail);
}
