#pragma once

#include <cstdint>
#include <vector>

#include "base/golden_step.h"
#include "fit/scattered/panel_reduction.h"

namespace knotwork {

/// Stand-ins for crowded panels, each with a few points from all along its panel's list. A fit of
/// these is a cheap rehearsal of the whole.
class ThinnedPanels {
 public:
  explicit ThinnedPanels(Index most_points) : points_(most_points), room_(points_.span()) {}

  void add(const Panel& panel, Index most_points) {
    const Index size = std::ssize(panel.points);
    const Index count = std::min(size, most_points);
    for (Index i = 0; i < count; ++i, phase_ += golden_step) {
      const Range part = {size * i / count, size * (i + 1) / count};
      room_[i] = panel.points[part.first + (part.size() * phase_ >> 32)];
    }
    panels_.push_back({room_.first(count), panel.sides, {}});
    room_ = room_.subspan(count);
  }

  [[nodiscard]] std::span<const Panel> panels() const { return panels_; }

 private:
  Buffer<ShortIndex> points_;
  std::span<ShortIndex> room_;
  std::vector<Panel> panels_;
  std::uint32_t phase_ = 0;
};

}  // namespace knotwork
