#include "abi/single/printing.h"

using namespace knotwork::abi;

void x04cbf_(const char* matrix, const char* diag, const Integer* m, const Integer* n,
             const float* a, const Integer* lda, const char* form, const char* title,
             const char* labrow, const char* rlabs, const char* labcol, const char* clabs,
             const Integer* ncols, const Integer* indent, Integer* ifail, Charlen length_matrix,
             Charlen length_diag, Charlen length_form, Charlen length_title, Charlen length_labrow,
             Charlen length_rlabs, Charlen length_labcol, Charlen length_clabs) {
  single::convert(codes::x04cbf, ifail, [&](single::Conversion& call) {
    const double* const wide_a = single::widen_shown(call, matrix, diag, *m, *n, a, *lda);
    knotwork_wide_x04cbf_(matrix, diag, m, n, wide_a, lda, form, title, labrow, rlabs, labcol,
                          clabs, ncols, indent, call.ifail(), length_matrix, length_diag,
                          length_form, length_title, length_labrow, length_rlabs, length_labcol,
                          length_clabs);
  });
}
