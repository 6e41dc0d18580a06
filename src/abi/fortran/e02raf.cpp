#include "abi/fortran/ifail.h"
#include "abi/routines/rational/rational.h"

using namespace knotwork::abi;

void e02raf_(const Integer* ia, const Integer* ib, const double* c, const Integer* ic, double* a,
             double* b, double* /*w*/, const Integer* jw, Integer* ifail) {
  FitWatch fit({{"ia", ia}, {"ib", ib}});
  fortran::run(codes::e02raf, fit, ifail, [&]() -> Status {
    if (Status fault = check_pade_sizes(*ia, *ib)) return fault;
    if (Status fault = lengths::e02raf::ic(*ia, *ib).check(*ic)) return fault;
    if (Status fault = lengths::e02raf::jw(*ib).check(*jw)) return fault;
    return find_pade(*ia, *ib, c, a, b);
  });
}
