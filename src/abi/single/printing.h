#pragma once

#include "abi/single/conversion.h"

namespace knotwork::abi::single {

/// Widens the elements that a printer will show, and reads no others.
inline const double* widen_shown(Conversion& call, const char* matrix, const char* diag, Index m,
                                 Index n, const float* a, Index lda) {
  const Size size = lda < m || m < 1 || n < 1 ? 0 : Size(lda) * (n - 1) + m;
  const Size declared = Size(n > 1 ? lda : m) * n;
  call.expect({declared > longest_array ? declared : size});
  double* const wide = call.input(a, size, {});
  const char shape = upper_case(*matrix);
  const Index gap = shape == 'G' || upper_case(*diag) == 'N' ? 0 : 1;
  for (Index j = 0; call.is_possible() && size > 0 && j < n; ++j) {
    const Index end = shape == 'U' ? std::min(j + 1 - gap, m) : m;
    for (Index i = shape == 'L' ? j + gap : 0; i < end; ++i) wide[j * lda + i] = a[j * lda + i];
  }
  return wide;
}

}  // namespace knotwork::abi::single
