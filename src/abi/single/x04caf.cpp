#include "abi/single/printing.h"

using namespace knotwork::abi;

void x04caf_(const char* matrix, const char* diag, const Integer* m, const Integer* n,
             const float* a, const Integer* lda, const char* title, Integer* ifail,
             Charlen length_matrix, Charlen length_diag, Charlen length_title) {
  single::convert(codes::x04caf, ifail, [&](single::Conversion& call) {
    const double* const wide_a = single::widen_shown(call, matrix, diag, *m, *n, a, *lda);
    knotwork_wide_x04caf_(matrix, diag, m, n, wide_a, lda, title, call.ifail(), length_matrix,
                          length_diag, length_title);
  });
}
