#include "abi/fortran/ifail.h"
#include "abi/routines/rational/rational.h"

using namespace knotwork::abi;
using knotwork::Index;

void e02raf_(const Integer* ia, const Integer* ib, const double* c, const Integer* ic, double* a,
             double* b, double* /*w*/, const Integer* jw, Integer* ifail) {
  fortran::run(codes::e02raf, ifail, [&]() -> Status {
    if (Status fault = check_pade_sizes(*ia, *ib)) return fault;
    if (Status fault = check_length({"ic", *ic}, Index{*ia} + *ib - 1, "ia+ib-1")) return fault;
    if (Status fault = check_length({"jw", *jw}, Length(*ib) * (2 * Index{*ib} + 3), "ib*(2*ib+3)"))
      return fault;
    return find_pade(*ia, *ib, c, a, b);
  });
}
