#include "abi/fortran/printing.h"
#include "abi/fortran/runtime.h"

using namespace knotwork::abi;
using namespace knotwork::abi::fortran;

void x04cbf_(const char* matrix, const char* diag, const Integer* m, const Integer* n,
             const double* a, const Integer* lda, const char* form, const char* title,
             const char* labrow, const char* rlabs, const char* labcol, const char* clabs,
             const Integer* ncols, const Integer* indent, Integer* ifail, Charlen /*length_matrix*/,
             Charlen /*length_diag*/, Charlen length_form, Charlen length_title,
             Charlen /*length_labrow*/, Charlen length_rlabs, Charlen /*length_labcol*/,
             Charlen length_clabs) {
  run(codes::x04cbf, ifail, [&] {
    const PrintCall call = {.matrix = matrix,
                            .diag = diag,
                            .m = *m,
                            .n = *n,
                            .a = a,
                            .lda = *lda,
                            .title = trimmed(title, length_title),
                            .form = trimmed(form, length_form),
                            .row_labels = {labrow, rlabs, length_rlabs},
                            .column_labels = {labcol, clabs, length_clabs},
                            .ncols = *ncols,
                            .indent = *indent};
    return call.run();
  });
}
