#include "companions/abi/fortran_entry.h"
#include "companions/abi/integrals.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

CallerReal d01ahf_(const CallerReal* a, const CallerReal* b, const CallerReal* epsr, Integer* npts,
                   CallerReal* relerr, CallerFunction f, const Integer* nlimit, Integer* ifail) {
  CallerReal result = 0;
  conclude(codes::d01ahf, PattersonCall{a, b, epsr, npts, relerr, f, *nlimit}.run(result), ifail);
  return result;
}
