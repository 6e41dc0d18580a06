#include "abi/fortran/ifail.h"
#include "abi/fortran/workspace.h"
#include "abi/routines/bicubic/given_knots.h"

using namespace knotwork::abi;

void e02daf_(const Integer* m, const Integer* px, const Integer* py, const double* x,
             const double* y, const double* f, const double* w, double* lamda, double* mu,
             const Integer* point, const Integer* npoint, double* dl, double* c, const Integer* nc,
             double* /*ws*/, const Integer* nws, const double* eps, double* sigma, Integer* rank,
             Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::knots_out_of_order, 1},
      {Cause::knot_outside_data, 1},
      {Cause::coordinate_not_finite, 1},
      {Cause::knots_coincide, 2},
      {Cause::all_equal, 2},
      {Cause::panel_lists, 3},
      {Cause::point_count, 4},
      {Cause::knot_count, 4},
      {Cause::array_length, 4},
      {Cause::too_little_weight, 5},
      {Cause::value_not_finite, 5},
      {Cause::overflow, 5},
  };
  fortran::run("e02daf", codes, ifail, [&]() -> Status {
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
