#include "abi/c/fail.h"
#include "abi/routines/two_stage/options.h"

using namespace knotwork::abi;

void e02zkc(const char* optstr, Integer* iopts, Integer liopts, double* opts, Integer lopts,
            NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::iopts_length, NE_INT},
      {Cause::opts_length, NE_INT},
      {Cause::unknown_option, NE_INVALID_OPTION},
      {Cause::options_damaged, NE_INVALID_OPTION},
      {Cause::missing_equals, NE_INVALID_FORMAT},
      {Cause::not_a_number, NE_INVALID_FORMAT},
      {Cause::integer_out_of_range, NE_INVALID_VALUE},
      {Cause::real_out_of_range, NE_INVALID_VALUE},
      {Cause::word_not_allowed, NE_INVALID_VALUE},
      {Cause::unknown_routine, NE_NOT_FUN_NAME},
  };
  c::run("e02zkc", codes, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"optstr", optstr}, {"iopts", iopts}, {"opts", opts}})) {
      return fault;
    }
    return set_option(optstr, iopts, liopts, opts, lopts);
  });
}
