#include "linalg/scans.h"

#include <mutex>

#include "base/parallel.h"
#include "kernels/kernels.h"

namespace knotwork {
namespace {

kernels::Extent extent_by_threads(std::span<const double> values, int threads) {
  kernels::Extent whole = {values[0], values[0], true};
  std::mutex merging;
  parallel_ranges(std::ssize(values), threads, [&](Range range) {
    const kernels::Extent part = kernels::active().extent(&values[range.first], range.size());
    const std::scoped_lock lock(merging);
    whole = {std::min(whole.least, part.least), std::max(whole.greatest, part.greatest),
             whole.finite && part.finite};
  });
  return whole;
}

}  // namespace

std::optional<Interval> finite_extent(std::span<const double> values) {
  assert(!values.empty());
  const int threads = threads_for(values.size() * cost::scan_value);
  const kernels::Extent whole = threads > 1
                                    ? extent_by_threads(values, threads)
                                    : kernels::active().extent(values.data(), std::ssize(values));
  if (!whole.finite) return std::nullopt;
  // Adding zero turns -0 into +0, whichever of the two the threads met first.
  return Interval{whole.least + 0.0, whole.greatest + 0.0};
}

bool is_ascending(std::span<const double> values) {
  return kernels::active().is_ascending(values.data(), std::ssize(values));
}

double least_step(std::span<const double> values) {
  return kernels::active().least_step(values.data(), std::ssize(values));
}

bool all_finite_where_weighted(std::span<const double> values, std::span<const double> weights) {
  return kernels::active()
      .weighted_extent(values.data(), weights.data(), std::ssize(values))
      .finite;
}

}  // namespace knotwork
