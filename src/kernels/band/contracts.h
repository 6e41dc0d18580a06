// Orthogonal updates of a band triangle, and Cholesky's factorisation in the same storage.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

/// An upper band triangle. Row k is stored from column round_down(k, group), so that a group of
/// rows lines up for vector work.
struct Band {
  double* values;
  double* rhs;
  Index stride;
};

/// Dense rows on their way into a band. `count` and `width` are multiples of `group`.
struct RowBlock {
  double* values;
  double* rhs;
  Index stride;
  Index count;
  Index width;
};

/// One row on its way into a band: `values` is indexed by column, and zero outside `columns`.
struct LooseRow {
  double* values;
  double rhs;
  Range columns;
};

struct BandKernels {
  /// Clears the first `group` columns of `block`, which start at column `first_pivot` of the band.
  void (*reflect_group)(const Band& band, Index first_pivot, const RowBlock& block);

  /// Starts to fetch a group of pivot rows for writing. Another core may hold them.
  void (*claim_group)(const Band& band, Index first_pivot, Index end_column);

  /// Clears the entries of `row` before column `end_pivot` by Givens rotations. The band's rows
  /// must not reach beyond the row's last column. Returns true, with the row all zero, if an empty
  /// row of the band took it whole.
  bool (*rotate_row)(const Band& band, LooseRow& row, Index end_pivot);

  /// Takes some finished `rows` of a Cholesky factor out of the group of rows that starts at
  /// `first_pivot`. The ends of `rows` are multiples of `group`.
  void (*subtract_rows)(const Band& band, Index size, Index first_pivot, Range rows);

  /// Finishes a group from which all earlier rows have been taken. A pivot that is not positive
  /// gives a row of zeros.
  void (*factor_group)(const Band& band, Index size, Index first_pivot);

  /// Replace each of one or two vectors b by the solution of R^T x = b, or of R x = b. They are
  /// padded with zeros to a multiple of `group`. `second` may be null.
  void (*substitute_forward)(const Band& band, Index size, double* first, double* second);
  void (*substitute_back)(const Band& band, Index size, double* first, double* second);
};

}  // namespace knotwork::kernels
