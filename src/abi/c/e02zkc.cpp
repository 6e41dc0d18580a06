#include "abi/c/fail.h"
#include "abi/routines/two_stage/options.h"

using namespace knotwork::abi;

void e02zkc(const char* optstr, Integer* iopts, Integer liopts, double* opts, Integer lopts,
            NagError* fail) {
  c::run(codes::e02zkc, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"optstr", optstr}, {"iopts", iopts}, {"opts", opts}})) {
      return fault;
    }
    return set_option(optstr, iopts, liopts, opts, lopts);
  });
}
