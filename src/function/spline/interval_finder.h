#pragma once

#include <optional>
#include <span>
#include <vector>

#include "kernels/kernels.h"

namespace knotwork {

/// Counts the breaks at or below each of many values. Equal buckets narrow the search, usually to
/// one comparison; they are built only if there are enough queries to pay for them. Evenly spaced
/// breaks usually need no comparison at all.
class IntervalFinder {
 public:
  IntervalFinder(std::span<const double> breaks, Index queries);

  /// The values must be finite.
  void find(std::span<const double> values, ShortIndex* counts) const;

 private:
  [[nodiscard]] Index bucket_of(double value) const;

  std::span<const double> breaks_;
  std::optional<kernels::EvenBreaks> even_;
  std::vector<double> padded_breaks_;
  std::vector<ShortIndex> before_;
  kernels::BucketTable table_ = {};
};

}  // namespace knotwork
