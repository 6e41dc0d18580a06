// What x04caf and x04cbf share.
#pragma once

#include "abi/fortran/ifail.h"

namespace knotwork::abi::fortran {

constexpr Code printing_codes[] = {
    {Cause::matrix_shape, 1},    {Cause::matrix_diagonal, 2}, {Cause::array_length, 3},
    {Cause::format_too_long, 4}, {Cause::bad_format, 5},      {Cause::label_kind, 6},
    {Cause::page_too_narrow, 7},
};

struct LabelArguments {
  const char* kind = "I";
  const char* texts = nullptr;
  Charlen length = 0;
};

struct PrintCall {
  const char* matrix;
  const char* diag;
  Index m;
  Index n;
  const double* a;
  Index lda;
  std::string_view title;
  std::string_view form = {};
  LabelArguments row_labels = {};
  LabelArguments column_labels = {};
  Index ncols = 80;
  Index indent = 0;

  /// Prints on the advisory unit.
  [[nodiscard]] Status run() const;
};

}  // namespace knotwork::abi::fortran
