#include "abi/c/printing.h"

using namespace knotwork::abi;

void x04cac(Nag_OrderType order, Nag_MatrixType matrix, Nag_DiagType diag, Integer m, Integer n,
            const double* a, Integer pda, const char* title, const char* outfile, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::bad_enumerator, NE_BAD_PARAM},
      {Cause::array_length, NE_INT_2},
      {Cause::file_not_written, NE_NOT_WRITE_FILE},
  };
  const c::PrintCall call = {order, matrix, diag, m, n, a, pda, title, outfile};
  c::run("x04cac", codes, fail, [&] { return call.run(); });
}
