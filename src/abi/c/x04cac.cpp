#include "abi/c/printing.h"

using namespace knotwork::abi;

void x04cac(Nag_OrderType order, Nag_MatrixType matrix, Nag_DiagType diag, Integer m, Integer n,
            const double* a, Integer pda, const char* title, const char* outfile, NagError* fail) {
  const c::PrintCall call = {order, matrix, diag, m, n, a, pda, title, outfile};
  c::run(codes::x04cac, fail, [&] { return call.run(); });
}
