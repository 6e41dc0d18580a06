#pragma once

#include <atomic>
#include <limits>
#include <optional>

#include "base/index.h"

namespace knotwork {

/// The least of the indices that several threads offer. A parallel search uses it to report the
/// same first fault whichever thread finishes first.
class LeastIndex {
 public:
  void offer(std::optional<Index> index) {
    Index least = least_;
    while (index && *index < least && !least_.compare_exchange_weak(least, *index)) {
    }
  }

  [[nodiscard]] std::optional<Index> get() const {
    const Index least = least_;
    return least == none ? std::nullopt : std::optional(least);
  }

 private:
  static constexpr Index none = std::numeric_limits<Index>::max();
  std::atomic<Index> least_ = none;
};

}  // namespace knotwork
