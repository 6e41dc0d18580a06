#include "companions/abi/fortran_entry.h"
#include "companions/abi/roots.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void e04abf_(void (*funct)(const CallerReal* xc, CallerReal* fc), CallerReal* e1, CallerReal* e2,
             CallerReal* a, CallerReal* b, Integer* maxcal, CallerReal* x, CallerReal* f,
             Integer* ifail) {
  conclude(codes::e04abf, MinimumCall{funct, e1, e2, a, b, maxcal, x, f}.run(), ifail);
}
