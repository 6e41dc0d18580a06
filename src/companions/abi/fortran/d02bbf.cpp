#include "companions/abi/fortran_entry.h"
#include "companions/abi/initial_value.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void d02bbf_(CallerReal* x, const CallerReal* xend, const Integer* n, CallerReal* y,
             CallerReal* tol, const Integer* irelab,
             void (*fcn)(const CallerReal* x, const CallerReal* y, CallerReal* f),
             void (*output)(CallerReal* xsol, const CallerReal* y), CallerReal* /*w*/,
             Integer* ifail) {
  conclude(codes::d02bbf, InitialValueCall{x, xend, *n, y, tol, *irelab, fcn, output}.run(), ifail);
}
