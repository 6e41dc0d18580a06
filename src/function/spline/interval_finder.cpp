#include "function/spline/interval_finder.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>

#include "function/spline/knots.h"

namespace knotwork {

namespace {

/// Rounding cannot mislead, here or in the buckets: breaks and queries go through the same monotone
/// function.
std::optional<kernels::EvenBreaks> as_even(std::span<const double> breaks) {
  const auto count = static_cast<double>(breaks.size());
  const double marks_per_unit = (count - 1) / (breaks.back() - breaks.front());
  const double origin = breaks.front() - 1 / marks_per_unit;
  // With more slack than this, too many batches would have a value in doubt.
  constexpr double slack = 1e-5;
  for (Index i = 0; i < std::ssize(breaks); ++i) {
    const double marks = (breaks[i] - origin) * marks_per_unit;
    if (!(std::abs(marks - static_cast<double>(i + 1)) < slack / 2)) return std::nullopt;
  }
  return kernels::EvenBreaks{origin, marks_per_unit, count, slack};
}

}  // namespace

IntervalFinder::IntervalFinder(std::span<const double> breaks, Index queries) : breaks_(breaks) {
  const Index count = std::ssize(breaks);
  if (count == 0 || queries < 64 + count) return;

  constexpr Index most_buckets = Index{1} << 24;
  if (count <= most_buckets) even_ = as_even(breaks);
  const Index buckets = std::min(4 * count, most_buckets);
  const double density = static_cast<double>(buckets) / (breaks.back() - breaks.front());
  table_.origin = breaks.front();
  table_.buckets_per_unit = std::isfinite(density) ? density : 0;
  table_.last_bucket = static_cast<double>(buckets - 1);

  before_.resize(buckets + 1);
  for (const double value : breaks) ++before_[bucket_of(value) + 1];
  table_.first_step = std::bit_floor(std::ranges::max(before_));
  std::partial_sum(before_.begin(), before_.end(), before_.begin());

  padded_breaks_.assign(count + Index{2} * table_.first_step,
                        std::numeric_limits<double>::infinity());
  std::ranges::copy(breaks, padded_breaks_.begin());
}

Index IntervalFinder::bucket_of(double value) const {
  const double position = (value - table_.origin) * table_.buckets_per_unit;
  return position > 0 ? static_cast<Index>(std::min(position, table_.last_bucket)) : 0;
}

void IntervalFinder::find(std::span<const double> values, ShortIndex* counts) const {
  if (before_.empty() || values.empty()) {
    for (const double value : values) {
      *counts++ = static_cast<ShortIndex>(count_at_or_below(breaks_, value));
    }
    return;
  }
  // Ascending values often all lie between the same two breaks.
  const Index first = count_at_or_below(breaks_, values.front());
  if (first == count_at_or_below(breaks_, values.back()) && first > 0 &&
      first < std::ssize(breaks_)) {
    const kernels::Extent extent = kernels::active().extent(values.data(), std::ssize(values));
    if (breaks_[first - 1] <= extent.least && extent.greatest < breaks_[first]) {
      std::fill_n(counts, values.size(), static_cast<ShortIndex>(first));
      return;
    }
  }
  if (even_ &&
      kernels::active().count_even_breaks(*even_, values.data(), std::ssize(values), counts)) {
    return;
  }
  kernels::BucketTable table = table_;
  table.breaks = padded_breaks_.data();
  table.before = before_.data();
  kernels::active().count_breaks(table, values.data(), std::ssize(values), counts);
}

}  // namespace knotwork
