#include "abi/fortran/ifail.h"
#include "abi/routines/support/sorting.h"

using namespace knotwork::abi;

void m01caf_(double* rv, const Integer* m1, const Integer* m2, const char* order, Integer* ifail,
             Charlen /*length_order*/) {
  fortran::run(codes::m01caf, ifail, [&]() -> Status {
    return sort_values(rv, {{"m1", *m1}, {"m2", *m2}}, order);
  });
}
