#include "abi/fortran/ifail.h"
#include "abi/routines/support/sorting.h"

using namespace knotwork::abi;

void m01daf_(const double* rv, const Integer* m1, const Integer* m2, const char* order,
             Integer* irank, Integer* ifail, Charlen /*length_order*/) {
  fortran::run(codes::m01daf, ifail, [&]() -> Status {
    return rank_values(rv, {{"m1", *m1}, {"m2", *m2}}, order, irank);
  });
}
