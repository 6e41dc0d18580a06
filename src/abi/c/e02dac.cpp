#include "abi/c/spline_struct.h"
#include "abi/routines/bicubic/given_knots.h"

using namespace knotwork::abi;

void e02dac(Integer m, const double* x, const double* y, const double* f, const double* w,
            const Integer* point, double* dl, double eps, double* sigma, Integer* rank,
            Nag_2dSpline* spline, NagError* fail) {
  FitWatch fit({{"m", &m},
                {"nx", c::member_of(spline, &Nag_2dSpline::nx)},
                {"ny", c::member_of(spline, &Nag_2dSpline::ny)}},
               {{"rank", rank}, {"sigma", sigma}});
  c::run(codes::e02dac, fit, fail, [&]() -> Status {
    if (Status fault = c::check_struct(spline)) return fault;
    const GivenKnotsCall call = {.spline = c::arguments_of(*spline),
                                 .points = {m, {x, y}},
                                 .f = f,
                                 .w = w,
                                 .point = point,
                                 .eps = eps,
                                 .output = {{spline->lamda, spline->mu}, spline->c},
                                 .dl = dl,
                                 .sigma = sigma,
                                 .rank = rank};
    if (Status fault = call.check_sizes()) return fault;
    if (Status fault = c::check_not_null({{"x", x},
                                          {"y", y},
                                          {"f", f},
                                          {"w", w},
                                          {"point", point},
                                          {"dl", dl},
                                          {"sigma", sigma},
                                          {"rank", rank}})) {
      return fault;
    }
    return call.run(fit.policy());
  });
}
