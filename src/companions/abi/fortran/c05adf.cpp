#include "companions/abi/fortran_entry.h"
#include "companions/abi/roots.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void c05adf_(const CallerReal* a, const CallerReal* b, const CallerReal* eps, const CallerReal* eta,
             CallerReal (*f)(const CallerReal* x), CallerReal* x, Integer* ifail) {
  conclude(codes::c05adf, find_zero(a, b, eps, eta, f, x), ifail);
}
