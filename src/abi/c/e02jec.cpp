#include "abi/c/fail.h"
#include "abi/routines/two_stage/two_stage.h"

using namespace knotwork::abi;

void e02jec(Integer nevalv, const double* xevalv, const double* yevalv, const double* coefs,
            double* fevalv, const Integer* iopts, const double* opts, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::point_count, NE_INT},
      {Cause::options_damaged, NE_INITIALIZATION},
      {Cause::fit_damaged, NE_INVALID_SPLINE},
      {Cause::outside_domain, NE_POINT_OUTSIDE_RECT},
  };
  c::run("e02jec", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"xevalv", xevalv},
                                          {"yevalv", yevalv},
                                          {"coefs", coefs},
                                          {"fevalv", fevalv},
                                          {"iopts", iopts},
                                          {"opts", opts}})) {
      return fault;
    }
    return evaluate_two_stage_at_points({coefs, iopts, opts}, nevalv, {xevalv, yevalv}, fevalv);
  });
}
