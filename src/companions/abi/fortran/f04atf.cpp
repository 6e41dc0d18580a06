#include "companions/abi/dense_equations.h"
#include "companions/abi/fortran_entry.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void f04atf_(const CallerReal* a, const Integer* lda, const CallerReal* b, const Integer* n,
             CallerReal* c, CallerReal* aa, const Integer* ldaa, CallerReal* /*wks1*/,
             CallerReal* /*wks2*/, Integer* ifail) {
  const Count whole = {"n", std::max<Integer>(*n, 1)};
  conclude(codes::f04atf, guarded([&] {
             return solve_accurately(*n, 1, {"a", a, {"lda", *lda}}, {"b", b, whole},
                                     {"c", c, whole}, {"aa", aa, {"ldaa", *ldaa}},
                                     {"", nullptr, whole});
           }),
           ifail);
}
