// Single passes over arrays, and arithmetic on whole rows.
#pragma once

#include "kernels/shapes.h"

namespace knotwork::kernels {

struct Extent {
  double least;
  double greatest;
  bool finite;  ///< If false, the bounds mean nothing.
};

/// Magnitudes over the points whose weight is not zero.
struct WeightedExtent {
  double least_weight;
  double greatest_weight;
  double greatest_value;
  Index count;
  bool finite;
};

/// A table for counting the breaks at or below a value: see function/spline/interval_finder.h.
struct BucketTable {
  const double* breaks;      ///< Ascending, then padded with infinities.
  const ShortIndex* before;  ///< How many breaks lie in earlier buckets.
  double origin;
  double buckets_per_unit;
  double last_bucket;
  ShortIndex first_step;  ///< Of a bisection that covers the fullest bucket.
};

/// Breaks on an even scale: break i lies within `slack` of `i + 1` marks beyond `origin`.
struct EvenBreaks {
  double origin;
  double marks_per_unit;
  double count;
  double slack;
};

struct ArrayKernels {
  /// Of at least one value.
  Extent (*extent)(const double* values, Index count);
  WeightedExtent (*weighted_extent)(const double* f, const double* w, Index count);

  /// Whether no value is NaN or below its predecessor.
  bool (*is_ascending)(const double* values, Index count);

  /// The least of the steps from each of two or more values to the next. NaN if any is not finite.
  double (*least_step)(const double* values, Index count);

  /// For each finite x, the number of breaks at or below it.
  void (*count_breaks)(const BucketTable& table, const double* x, Index count, ShortIndex* counts);

  /// The same without looking at a break. Returns false if some x is too close to one to tell.
  bool (*count_even_breaks)(const EvenBreaks& breaks, const double* x, Index count,
                            ShortIndex* counts);

  double (*dot)(const double* a, const double* b, Index count);

  /// Adds the square of each value to its element of `sums`.
  void (*add_squares)(const double* values, Index count, double* sums);

  /// The sum of 1 to max_order weighted rows, one of which may be `result`. Returns whether it is
  /// finite.
  bool (*combine_rows)(const double* const* rows, const double* weights, int terms, Index count,
                       double* result);

  /// One step of the modified Gram-Schmidt process on `count` columns of `rows` numbers, which is a
  /// multiple of `group`. Takes out of each later column the multiple of the first that it holds,
  /// and stores those multiples. `square` is the first column's product with itself.
  void (*project_out)(double* columns, Index rows, Index count, double square, double* multiples);

  /// The rows of `from` are `stride` apart, and those of `to` have no gaps.
  void (*transpose)(const double* from, Index stride, Index rows, Index columns, double* to);
};

}  // namespace knotwork::kernels
