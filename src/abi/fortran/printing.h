// What x04caf and x04cbf share.
#pragma once

#include "abi/fortran/ifail.h"

namespace knotwork::abi::fortran {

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
