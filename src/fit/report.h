// Which of our safeguards changed the result of a fit, and what each of them saw.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "base/index.h"

namespace knotwork {

/// Each comment defines the `count` and the `excess` of that safeguard's Intervention.
enum class Safeguard {
  /// Knots were barred from `count` end intervals. The spline's swing there was `excess` times its
  /// allowance.
  end_swing,

  /// The spline of least bending replaced that of least jumps, whose swing in a gap was `excess`
  /// times its allowance. The count is 1.
  gap_swing,

  /// A damped solution replaced that of the rank rule, whose residual was `excess` times as large.
  /// The count is the number of dependent columns.
  rank_rescue,

  /// `count` local radial fits were made again more cautiously. The worst had strayed `excess`
  /// times as far as is allowed.
  radial_limits,
};
constexpr std::array all_safeguards = {Safeguard::end_swing, Safeguard::gap_swing,
                                       Safeguard::rank_rescue, Safeguard::radial_limits};

struct Intervention {
  Index count = 0;
  double excess = 0;
};

class SafeguardReport {
 public:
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

 private:
  struct Entry {
    bool has_acted = false;
    Intervention total;
  };
  std::array<Entry, all_safeguards.size()> entries_;
};

}  // namespace knotwork
