#include "companions/abi/fortran_entry.h"
#include "companions/abi/roots.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void c05ayf_(const CallerReal* a, const CallerReal* b, const CallerReal* eps, const CallerReal* eta,
             CallerReal (*f)(const CallerReal* x, Integer* iuser, CallerReal* ruser), CallerReal* x,
             Integer* iuser, CallerReal* ruser, Integer* ifail) {
  const auto value_at = [&](const CallerReal* at) { return f(at, iuser, ruser); };
  conclude(codes::c05ayf, find_zero(a, b, eps, eta, value_at, x), ifail);
}
