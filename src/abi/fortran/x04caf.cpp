#include "abi/fortran/printing.h"
#include "abi/fortran/runtime.h"

using namespace knotwork::abi;
using namespace knotwork::abi::fortran;

void x04caf_(const char* matrix, const char* diag, const Integer* m, const Integer* n,
             const double* a, const Integer* lda, const char* title, Integer* ifail,
             Charlen /*length_matrix*/, Charlen /*length_diag*/, Charlen length_title) {
  run(codes::x04caf, ifail,
      [&] { return PrintCall{matrix, diag, *m, *n, a, *lda, trimmed(title, length_title)}.run(); });
}
