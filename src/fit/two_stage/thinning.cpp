#include "fit/two_stage/thinning.h"

#include <cmath>

#include "fit/two_stage/bounds.h"

namespace knotwork {
namespace {

/// An interval cut into equal parts.
class Ruler {
 public:
  Ruler(Interval interval, Index parts)
      : origin_(interval.lower),
        step_(interval.length() / static_cast<double>(parts)),
        per_unit_(step_ >= std::numeric_limits<double>::min() ? 1 / step_ : 0),
        last_(parts - 1) {}

  [[nodiscard]] Index part_of(double x) const {
    return std::min(static_cast<Index>((x - origin_) * per_unit_), last_);
  }
  [[nodiscard]] double middle(Index part) const {
    return origin_ + (static_cast<double>(part) + 0.5) * step_;
  }

 private:
  double origin_;
  double step_;
  double per_unit_;
  Index last_;
};

}  // namespace

void thin(const CellPoint* points, std::span<const ShortIndex> candidates, Index most,
          Selection& selection) {
  assert(most > 0 && !candidates.empty());
  Bounds bounds;
  for (const ShortIndex number : candidates) bounds.include(points[number]);
  const auto side = static_cast<Index>(std::sqrt(static_cast<double>(most)));
  const Ruler across(bounds.u, side);
  const Ruler up(bounds.v, side);

  const SmallBuffer<double, 256> nearest(side * side);
  std::ranges::fill(nearest.span(), Bounds::infinity);
  ShortIndex* const chosen = selection.reserve(side * side);
  for (const ShortIndex number : candidates) {
    const CellPoint& point = points[number];
    const Index i = across.part_of(point.u);
    const Index j = up.part_of(point.v);
    const double square = Place{across.middle(i), up.middle(j)}.square_distance(point);
    if (square < nearest[j * side + i]) {
      nearest[j * side + i] = square;
      chosen[j * side + i] = number;
    }
  }

  Index count = 0;
  for (Index box = 0; box < side * side; ++box) {
    if (nearest[box] < Bounds::infinity) chosen[count++] = chosen[box];
  }
  selection.keep(count);
}

}  // namespace knotwork
