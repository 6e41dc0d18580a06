// Polynomials through or near the points of a curve.
#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi {

enum class Layout { by_columns, by_rows };

/// Stores the series of some degree in its row of a matrix.
void store_by_degree(std::span<const double> series, Layout layout, Index leading_dimension,
                     double* a);

struct EveryDegreeCall {
  Index m;
  Index kplus1;
  const double* x;
  const double* y;
  const double* w;
  double* a;
  Count leading_dimension;
  Layout layout;
  double* s;

  [[nodiscard]] Status run() const;
};

struct MinimaxCall {
  Index n;
  const double* x;
  const double* y;
  Count count;
  Index least;  ///< 1 if `count` is the number of terms, and 0 if it is the degree.
  double* a;
  double* ref;

  [[nodiscard]] Status run() const;
};

Status interpolate_by_aitken(Index n, double* a, double* b, double* c, double x);
Status interpolate_in_table(Index n, double p, const double* a, double* g);
Status interpolate_at_extrema(Index nplus1, const double* f, double* a);

}  // namespace knotwork::abi
