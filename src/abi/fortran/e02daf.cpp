#include "abi/fortran/ifail.h"
#include "abi/routines/bicubic/given_knots.h"

using namespace knotwork::abi;

void e02daf_(const Integer* m, const Integer* px, const Integer* py, const double* x,
             const double* y, const double* f, const double* w, double* lamda, double* mu,
             const Integer* point, const Integer* npoint, double* dl, double* c, const Integer* nc,
             double* /*ws*/, const Integer* nws, const double* eps, double* sigma, Integer* rank,
             Integer* ifail) {
  FitWatch fit({{"m", m}, {"px", px}, {"py", py}}, {{"rank", rank}, {"sigma", sigma}});
  fortran::run(codes::e02daf, fit, ifail, [&]() -> Status {
    const GivenKnotsCall call = {.spline = {argument_names, {*px, *py}, {lamda, mu}},
                                 .points = {*m, {x, y}},
                                 .f = f,
                                 .w = w,
                                 .point = point,
                                 .eps = *eps,
                                 .output = {{lamda, mu}, c},
                                 .dl = dl,
                                 .sigma = sigma,
                                 .rank = rank};
    if (Status fault = call.check_sizes()) return fault;
    if (Status fault = lengths::e02daf::nc(*px, *py).check(*nc)) return fault;
    if (Status fault = lengths::e02daf::nws(*py, *nc).check(*nws)) return fault;
    if (Status fault = lengths::e02daf::npoint(*m, *px, *py).check(*npoint)) return fault;
    return call.run(fit.policy());
  });
}
