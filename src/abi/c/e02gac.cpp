#include "abi/c/choices.h"
#include "abi/c/fail.h"
#include "abi/routines/linear/unconstrained.h"

using namespace knotwork::abi;
using knotwork::Index;

void e02gac(Nag_OrderType order, Integer m, double a[], double b[], Integer nplus2, double toler,
            double x[], double* resid, Integer* rank, Integer* iter, NagError* fail) {
  FitWatch fit({{"m", &m}, {"nplus2", &nplus2}},
               {{"resid", resid}, {"rank", rank}, {"iter", iter}});
  c::run(codes::e02gac, fit, fail, [&]() -> Status {
    if (Status fault = c::check_not_null(
            {{"a", a}, {"b", b}, {"x", x}, {"resid", resid}, {"rank", rank}, {"iter", iter}})) {
      return fault;
    }
    bool by_columns = false;
    if (Status fault = c::read_order(order, by_columns)) return fault;
    if (Status fault = check_system_sizes(m, {"nplus2", nplus2}, 2)) return fault;
    const Index equation_step = by_columns ? 1 : nplus2;
    const Index unknown_step = by_columns ? Index{m} + 2 : 1;
    const SystemCall call = {m,     nplus2 - 2, a,     equation_step, unknown_step, b,
                             toler, x,          resid, rank,          iter};
    return call.minimise_sum();
  });
}
