#include "abi/c/printing.h"

using namespace knotwork::abi;

void x04cbc(Nag_OrderType order, Nag_MatrixType matrix, Nag_DiagType diag, Integer m, Integer n,
            const double* a, Integer pda, const char* form, const char* title, Nag_LabelType labrow,
            const char** rlabs, Nag_LabelType labcol, const char** clabs, Integer ncols,
            Integer indent, const char* outfile, NagError* fail) {
  const c::PrintCall call = {order,   matrix, diag,   m,     n,      a,     pda,   title,
                             outfile, form,   labrow, rlabs, labcol, clabs, ncols, indent};
  c::run(codes::x04cbc, fail, [&] { return call.run(); });
}
