#include "abi/fortran/ifail.h"
#include "abi/routines/support/sorting.h"

using namespace knotwork::abi;

void m01eaf_(double* rv, const Integer* m1, const Integer* m2, const Integer* irank,
             Integer* ifail) {
  fortran::run(codes::m01eaf, ifail, [&]() -> Status {
    return move_to_ranks(rv, {{"m1", *m1}, {"m2", *m2}}, irank);
  });
}
