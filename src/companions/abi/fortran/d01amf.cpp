#include "companions/abi/fortran_entry.h"
#include "companions/abi/integrals.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void d01amf_(CallerFunction f, const CallerReal* bound, const Integer* inf,
             const CallerReal* epsabs, const CallerReal* epsrel, CallerReal* result,
             CallerReal* abserr, CallerReal* w, const Integer* lw, Integer* iw, const Integer* liw,
             Integer* ifail) {
  conclude(
      codes::d01amf,
      AdaptiveCall{f, epsabs, epsrel, result, abserr, w, *lw, iw, *liw}.run_infinite(bound, *inf),
      ifail);
}
