#include "abi/fortran/ifail.h"
#include "abi/fortran/runtime.h"
#include "abi/routines/two_stage/options.h"

using namespace knotwork::abi;

void e02zkf_(const char* optstr, Integer* iopts, const Integer* liopts, double* opts,
             const Integer* lopts, Integer* ifail, Charlen length_optstr) {
  static constexpr Code codes[] = {
      {Cause::unknown_option, 11},       {Cause::missing_equals, 12},
      {Cause::not_a_number, 13},         {Cause::unknown_routine, 14},
      {Cause::integer_out_of_range, 15}, {Cause::real_out_of_range, 16},
      {Cause::word_not_allowed, 17},     {Cause::options_damaged, 21},
      {Cause::iopts_length, 31},         {Cause::opts_length, 51},
  };
  fortran::run("e02zkf", codes, ifail, [&] {
    return set_option(fortran::trimmed(optstr, length_optstr), iopts, *liopts, opts, *lopts);
  });
}
