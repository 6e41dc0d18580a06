#include "abi/fortran/ifail.h"
#include "abi/routines/support/sorting.h"

using namespace knotwork::abi;

void m01eaf_(double* rv, const Integer* m1, const Integer* m2, const Integer* irank,
             Integer* ifail) {
  static constexpr Code codes[] = {
      {Cause::index_range, 1},
      {Cause::rank_out_of_range, 2},
      {Cause::rank_repeated, 3},
  };
  fortran::run("m01eaf", codes, ifail, [&]() -> Status {
    return move_to_ranks(rv, {{"m1", *m1}, {"m2", *m2}}, irank);
  });
}
