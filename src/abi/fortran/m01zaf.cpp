#include "abi/fortran/ifail.h"
#include "abi/routines/support/sorting.h"

using namespace knotwork::abi;

void m01zaf_(Integer* iperm, const Integer* m1, const Integer* m2, Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::index_range, 1},
      {Cause::rank_out_of_range, 2},
      {Cause::rank_repeated, 3},
  };
  fortran::run("m01zaf", codes, ifail, [&]() -> Status {
    return invert_permutation(iperm, {{"m1", *m1}, {"m2", *m2}});
  });
}
