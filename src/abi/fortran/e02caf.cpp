#include "abi/fortran/ifail.h"
#include "abi/routines/polynomial/surfaces.h"

using namespace knotwork::abi;

void e02caf_(const Integer* m, const Integer* n, const Integer* k, const Integer* l,
             const double* x, const double* y, const double* f, const double* w,
             const Integer* mtot, double* a, const Integer* na, const double* xmin,
             const double* xmax, const double* nux, const Integer* inuxp1, const double* nuy,
             const Integer* inuyp1, double* /*work*/, const Integer* nwork, Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::degree, 1},
      {Cause::factor_degree, 1},
      {Cause::line_count, 1},
      {Cause::point_count, 1},
      {Cause::array_length, 1},
      {Cause::empty_domain, 2},
      {Cause::outside_domain, 2},
      {Cause::lines_out_of_order, 3},
      {Cause::coordinate_not_finite, 3},
      {Cause::too_little_weight, 4},
      {Cause::value_not_finite, 4},
      {Cause::singular, 4},
      {Cause::zero_factor, 5},
  };
  fortran::run("e02caf", codes, ifail, [&]() -> Status {
    return LinesCall{m,    *n,   *k,  *l,      x,   y,       f,     w,   a,
                     xmin, xmax, nux, *inuxp1, nuy, *inuyp1, *mtot, *na, *nwork}
        .run();
  });
}
