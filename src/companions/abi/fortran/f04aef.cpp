#include "companions/abi/dense_equations.h"
#include "companions/abi/fortran_entry.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void f04aef_(const CallerReal* a, const Integer* lda, const CallerReal* b, const Integer* ldb,
             const Integer* n, const Integer* m, CallerReal* c, const Integer* ldc,
             CallerReal* /*wkspce*/, CallerReal* aa, const Integer* ldaa, CallerReal* bb,
             const Integer* ldbb, Integer* ifail) {
  conclude(codes::f04aef, guarded([&] {
             return solve_accurately(*n, *m, {"a", a, {"lda", *lda}}, {"b", b, {"ldb", *ldb}},
                                     {"c", c, {"ldc", *ldc}}, {"aa", aa, {"ldaa", *ldaa}},
                                     {"bb", bb, {"ldbb", *ldbb}});
           }),
           ifail);
}
