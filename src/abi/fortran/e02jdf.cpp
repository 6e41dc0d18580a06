#include "abi/fortran/ifail.h"
#include "abi/routines/two_stage/two_stage.h"

using namespace knotwork::abi;

void e02jdf_(const Integer* n, const double* x, const double* y, const double* f,
             const Integer* lsminp, const Integer* lsmaxp, const Integer* nxcels,
             const Integer* nycels, const Integer* lcoefs, double* coefs, Integer* iopts,
             double* opts, Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::point_count, 2},       {Cause::local_minimum, 4},
      {Cause::local_maximum, 5},     {Cause::cell_count, 6, 7},
      {Cause::array_length, 8},      {Cause::options_damaged, 9},
      {Cause::value_not_finite, 11}, {Cause::overflow, 11},
      {Cause::all_equal, 12},        {Cause::coordinate_not_finite, 12},
      {Cause::radial_function, 20},  {Cause::starting_degree, 21},
  };
  fortran::run("e02jdf", codes, ifail, [&] {
    return TwoStageCall{{*n, {x, y}}, f,     *lsminp, *lsmaxp, {*nxcels, *nycels},
                        *lcoefs,      coefs, iopts,   opts}
        .run();
  });
}
