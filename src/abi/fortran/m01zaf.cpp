#include "abi/fortran/ifail.h"
#include "abi/routines/support/sorting.h"

using namespace knotwork::abi;

void m01zaf_(Integer* iperm, const Integer* m1, const Integer* m2, Integer* ifail) {
  fortran::run(codes::m01zaf, ifail, [&]() -> Status {
    return invert_permutation(iperm, {{"m1", *m1}, {"m2", *m2}});
  });
}
