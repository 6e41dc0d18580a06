#include "abi/c/printing.h"

using namespace knotwork::abi;

void x04cbc(Nag_OrderType order, Nag_MatrixType matrix, Nag_DiagType diag, Integer m, Integer n,
            const double* a, Integer pda, const char* form, const char* title, Nag_LabelType labrow,
            const char** rlabs, Nag_LabelType labcol, const char** clabs, Integer ncols,
            Integer indent, const char* outfile, NagError* fail) {
  static constexpr Code codes[] = {
      {Cause::bad_enumerator, NE_BAD_PARAM},        {Cause::array_length, NE_INT_2},
      {Cause::bad_format, NE_INVALID_FORMAT},       {Cause::page_too_narrow, NE_COL_WIDTH},
      {Cause::file_not_written, NE_NOT_WRITE_FILE},
  };
  const c::PrintCall call = {order,   matrix, diag,   m,     n,      a,     pda,   title,
                             outfile, form,   labrow, rlabs, labcol, clabs, ncols, indent};
  c::run("x04cbc", codes, fail, [&] { return call.run(); });
}
