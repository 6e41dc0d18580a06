#include "companions/abi/fortran_entry.h"
#include "companions/abi/integrals.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void d01gaf_(const CallerReal* x, const CallerReal* y, const Integer* n, CallerReal* ans,
             CallerReal* er, Integer* ifail) {
  conclude(codes::d01gaf, guarded([&] { return integrate_table(x, y, *n, ans, er); }), ifail);
}
