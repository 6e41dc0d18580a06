// Which of our safeguards changed the result of a fit, what each of them saw, and which path a
// scattered fit took.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "base/index.h"

namespace knotwork {

/// Each comment defines the `count` and the `excess` of that safeguard's Intervention.
enum class Safeguard {
  /// The knot next to an end was removed, at `count` ends. In the outermost gap between points the
  /// spline had swung `excess` times as far as is allowed.
  end_swing,

  /// The spline of least bending replaced that of least jumps, which had swung `excess` times as
  /// far as is allowed in a gap between points. The count is 1.
  gap_swing,

  /// A damped solution replaced that of the rank rule, in `count` least-squares problems. The
  /// rule's sum of squares was up to `excess` times that of its replacement.
  rank_rescue,

  /// `count` local radial fits left their limits, and were made again with fewer terms. The worst
  /// had passed its limit by `excess` times the range of the data.
  radial_limits,

  /// The point next to an end was denied a knot, at `count` ends, because a run of knots on
  /// consecutive points made the fit ill-conditioned. The run was `excess` times the critical
  /// length.
  end_run,

  /// Dierckx's iteration for the smoothing parameter failed, with a sum of squares that missed S by
  /// `excess` times the tolerance. Bisection then made `count` more trials.
  bisection,
};
constexpr std::array all_safeguards = {Safeguard::end_swing,   Safeguard::gap_swing,
                                       Safeguard::rank_rescue, Safeguard::radial_limits,
                                       Safeguard::end_run,     Safeguard::bisection};

struct Intervention {
  Index count = 0;
  double excess = 0;
};

/// Which paths solved the least-squares problems of a scattered fit. A search can take both.
struct PathsTaken {
  bool cholesky = false;
  bool orthogonal = false;
};

class SafeguardReport {
 public:
  void set_paths(PathsTaken paths) { paths_ = paths; }
  [[nodiscard]] PathsTaken paths() const { return paths_; }

  /// Counts add up, and the greatest excess is kept.
  void add(Safeguard safeguard, Intervention intervention) {
    Entry& entry = entries_[static_cast<std::size_t>(safeguard)];
    entry = {true,
             {entry.total.count + intervention.count,
              std::max(entry.total.excess, intervention.excess)}};
  }

  /// Null if that safeguard changed nothing.
  [[nodiscard]] const Intervention* find(Safeguard safeguard) const {
    const Entry& entry = entries_[static_cast<std::size_t>(safeguard)];
    return entry.has_acted ? &entry.total : nullptr;
  }

  /// Whether no safeguard acted.
  [[nodiscard]] bool is_empty() const { return std::ranges::none_of(entries_, &Entry::has_acted); }

 private:
  struct Entry {
    bool has_acted = false;
    Intervention total;
  };
  std::array<Entry, all_safeguards.size()> entries_;
  PathsTaken paths_;
};

}  // namespace knotwork
