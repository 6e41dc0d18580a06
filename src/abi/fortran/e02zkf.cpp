#include "abi/fortran/ifail.h"
#include "abi/fortran/runtime.h"
#include "abi/routines/two_stage/options.h"

using namespace knotwork::abi;

void e02zkf_(const char* optstr, Integer* iopts, const Integer* liopts, double* opts,
             const Integer* lopts, Integer* ifail, Charlen length_optstr) {
  fortran::run(codes::e02zkf, ifail, [&] {
    return set_option(fortran::trimmed(optstr, length_optstr), iopts, *liopts, opts, *lopts);
  });
}
