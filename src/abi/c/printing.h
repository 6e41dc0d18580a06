// What x04cac and x04cbc share.
#pragma once

#include "abi/c/fail.h"

namespace knotwork::abi::c {

/// A null pointer stands for an empty string.
struct PrintCall {
  int order;
  int matrix;
  int diag;
  Index m;
  Index n;
  const double* a;
  Index pda;
  const char* title;
  const char* outfile;
  const char* form = nullptr;
  int labrow = Nag_IntegerLabels;
  const char* const* rlabs = nullptr;
  int labcol = Nag_IntegerLabels;
  const char* const* clabs = nullptr;
  Index ncols = 0;
  Index indent = 0;

  [[nodiscard]] Status run() const;
};

}  // namespace knotwork::abi::c
