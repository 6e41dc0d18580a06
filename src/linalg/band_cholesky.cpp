#include "linalg/band_cholesky.h"

#include <atomic>
#include <cmath>

#include "base/pipeline.h"

namespace knotwork {

using kernels::group;

// Each task finishes one group of rows. Tasks end in order, so when one begins only the last
// `threads - 1` before it can be unfinished, and most of its work need not wait. Every entry meets
// the earlier rows in the same order, wherever that work is cut.
bool factor_by_cholesky(BandTriangle& matrix, std::span<const double> scales, double least_ratio) {
  constexpr Index width_per_thread = 12 * group;
  const kernels::KernelSet& kernel = kernels::active();
  const kernels::Band band = matrix.band();
  const Index size = matrix.size();
  const Index width = matrix.bandwidth();
  const int threads =
      threads_for(size * width * (width / 2) * cost::fold_entry, width / width_per_thread);
  std::atomic<bool> has_failed = false;
  const auto finish = [&](Index first, Index taken) {
    kernel.subtract_rows(band, size, first, {taken, first});
    kernel.factor_group(band, size, first);
    for (Index k = first; k < std::min(first + group, size); ++k) {
      if (!(matrix.diagonal(k) * matrix.diagonal(k) > least_ratio * scales[k])) has_failed = true;
    }
  };
  if (threads == 1) {
    for (Index first = 0; first < size && !has_failed; first += group) finish(first, 0);
  } else {
    Pipeline pipeline(divide_up(size, group));
    pipeline.run(threads, [&](Index task, int /*worker*/) {
      if (has_failed) return;
      const Index first = task * group;
      const Index ready = std::max<Index>(0, first - (threads - 1) * group);
      kernel.subtract_rows(band, size, first, {0, ready});
      pipeline.await_leader(task, first);
      finish(first, ready);
    });
  }
  matrix.extend_reach(size);
  return !has_failed;
}

double solve_and_estimate(BandTriangle& factor, std::vector<double>& b,
                          std::span<const double> scales, std::vector<double> start) {
  const kernels::KernelSet& kernel = kernels::active();
  const Index size = factor.size();
  std::vector<double> probe = std::move(start);
  for (Index k = 0; k < size; ++k) probe[k] *= std::sqrt(scales[k]);
  b.resize(round_up(size, group));
  probe.resize(b.size());
  kernel.substitute_forward(factor.band(), size, b.data(), probe.data());
  kernel.substitute_back(factor.band(), size, b.data(), probe.data());
  b.resize(size);

  double square = 0;
  for (Index k = 0; k < size; ++k) {
    square += scales[k] * probe[k] * probe[k];
    probe[k] *= scales[k];
  }
  kernel.substitute_forward(factor.band(), size, probe.data(), nullptr);
  return square / kernel.dot(probe.data(), probe.data(), size);
}

}  // namespace knotwork
