#include "abi/c/choices.h"
#include "abi/c/fail.h"
#include "abi/routines/linear/unconstrained.h"

using namespace knotwork::abi;
using knotwork::Index;

void e02gcc(Nag_OrderType order, Integer m, Integer n, double a[], double b[], double tol,
            double* relerr, double x[], double* resmax, Integer* rank, Integer* iter,
            NagError* fail) {
  FitWatch fit({{"m", &m}, {"n", &n}}, {{"resmax", resmax}, {"rank", rank}, {"iter", iter}});
  c::run(codes::e02gcc, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"a", a},
                                          {"b", b},
                                          {"relerr", relerr},
                                          {"x", x},
                                          {"resmax", resmax},
                                          {"rank", rank},
                                          {"iter", iter}})) {
      return fault;
    }
    bool by_columns = false;
    if (Status fault = c::read_order(order, by_columns)) return fault;
    if (Status fault = check_system_sizes(m, {"n", n}, 0)) return fault;
    const Index equation_step = by_columns ? Index{n} + 3 : 1;
    const Index unknown_step = by_columns ? 1 : Index{m} + 1;
    const SystemCall call = {m, n, a, equation_step, unknown_step, b, tol, x, resmax, rank, iter};
    return call.minimise_largest(relerr);
  });
}
