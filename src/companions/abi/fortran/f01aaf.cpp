#include "companions/abi/dense_equations.h"
#include "companions/abi/fortran_entry.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void f01aaf_(CallerReal* a, const Integer* lda, const Integer* n, CallerReal* x, const Integer* ldx,
             CallerReal* /*wkspce*/, Integer* ifail) {
  conclude(codes::f01aaf, guarded([&] {
             return invert(*n, {"a", a, {"lda", *lda}}, {"x", x, {"ldx", *ldx}});
           }),
           ifail);
}
