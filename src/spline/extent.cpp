#include "spline/extent.h"

#include <mutex>

#include "base/parallel.h"

namespace knotwork {

std::optional<Interval> finite_extent(std::span<const double> values) {
  assert(!values.empty());
  kernels::Extent whole = {values[0], values[0], true};
  std::mutex merging;
  const int threads = threads_for(values.size() * cost::scan_value);
  parallel_ranges(std::ssize(values), threads, [&](Range range) {
    const kernels::Extent part = kernels::active().extent(&values[range.first], range.size());
    const std::scoped_lock lock(merging);
    whole = {std::min(whole.least, part.least), std::max(whole.greatest, part.greatest),
             whole.finite && part.finite};
  });
  if (!whole.finite) return std::nullopt;
  // Adding zero turns -0 into +0, whichever of the two the threads met first.
  return Interval{whole.least + 0.0, whole.greatest + 0.0};
}

}  // namespace knotwork
