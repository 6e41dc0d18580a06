#include "abi/c/fail.h"
#include "abi/routines/two_stage/two_stage.h"

using namespace knotwork::abi;

void e02jdc(Integer n, const double* x, const double* y, const double* f, Integer lsminp,
            Integer lsmaxp, Integer nxcels, Integer nycels, Integer lcoefs, double* coefs,
            Integer* iopts, double* opts, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::point_count, NE_INT},
      {Cause::local_maximum, NE_INT},
      {Cause::cell_count, NE_INT},
      {Cause::array_length, NE_INT},
      {Cause::local_minimum, NE_INT_2},
      {Cause::options_damaged, NE_INITIALIZATION},
      {Cause::all_equal, NE_ALL_ELEMENTS_EQUAL},
      {Cause::radial_function, NE_INVALID_VALUE},
      {Cause::starting_degree, NE_INVALID_VALUE},
      {Cause::coordinate_not_finite, NE_BAD_PARAM},
      {Cause::value_not_finite, NE_BAD_PARAM},
      {Cause::overflow, NE_BAD_PARAM},
  };
  c::run("e02jdc", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null(
            {{"x", x}, {"y", y}, {"f", f}, {"coefs", coefs}, {"iopts", iopts}, {"opts", opts}})) {
      return fault;
    }
    return TwoStageCall{{n, {x, y}}, f,     lsminp, lsmaxp, {nxcels, nycels},
                        lcoefs,      coefs, iopts,  opts}
        .run();
  });
}
