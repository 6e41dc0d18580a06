#include "abi/fortran/ifail.h"
#include "abi/routines/support/sorting.h"

using namespace knotwork::abi;

void m01anf_(double* a, const Integer* i, const Integer* j, Integer* ifail) {
  fortran::run(codes::m01anf, ifail, [&]() -> Status {
    return sort_values(a, {{"i", *i}, {"j", *j}}, "A");
  });
}
