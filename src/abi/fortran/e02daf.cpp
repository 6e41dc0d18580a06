#include "abi/fortran/ifail.h"
#include "abi/fortran/workspace.h"
#include "abi/routines/bicubic/given_knots.h"

using namespace knotwork::abi;

void e02daf_(const Integer* m, const Integer* px, const Integer* py, const double* x,
             const double* y, const double* f, const double* w, double* lamda, double* mu,
             const Integer* point, const Integer* npoint, double* dl, double* c, const Integer* nc,
             double* /*ws*/, const Integer* nws, const double* eps, double* sigma, Integer* rank,
             Integer* ifail) {
  fortran::run(codes::e02daf, ifail, [&]() -> Status {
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
    if (Status fault = fortran::check_nc(*nc, call.spline)) return fault;
    // The documented formula, rearranged to have no negative term.
    const Length band = Length(3) * (*py - 2);
    const Length least = Length(2) * *nc * band + (band.value() - 2);
    if (Status fault = check_length({"nws", *nws}, least, "(2*nc+1)*(3*py-6)-2")) return fault;
    if (Status fault = fortran::check_npoint(*npoint, call.spline, call.points)) return fault;
    return call.run();
  });
}
