// The knot lines cut the plane into panels, numbered with y fastest. A point on a line belongs to
// the panel above it or to its right, and the outer panels are unbounded.
#pragma once

#include <span>
#include <vector>

#include "base/buffer.h"
#include "function/spline/interval_finder.h"
#include "function/spline/surface.h"

namespace knotwork {

class PanelFinder {
 public:
  /// The most points that one call of find() takes.
  static constexpr Index batch = 512;

  /// Throws std::bad_alloc if the points or the panels are too many for a ShortIndex.
  PanelFinder(const Coordinates& points, const Coordinates& interior_knots);

  [[nodiscard]] Index panel_count() const { return panel_count_; }
  void find(Range points, ShortIndex* panels) const;

 private:
  Coordinates points_;
  Index panel_count_;
  ShortIndex panels_per_strip_;
  PerAxis<IntervalFinder> intervals_;
};

/// The panel of each point.
struct PanelNumbers {
  PanelNumbers(const Coordinates& points, const Coordinates& interior_knots);

  Index panel_count = 0;
  Buffer<ShortIndex> of_point;
};

/// The points of each panel, in their original order.
class PanelOrder {
 public:
  /// Uses up the numbers, so that their memory is free for the fit.
  explicit PanelOrder(PanelNumbers numbers);
  PanelOrder(const Coordinates& points, const Coordinates& interior_knots)
      : PanelOrder(PanelNumbers(points, interior_knots)) {}

  [[nodiscard]] Index panel_count() const { return std::ssize(starts_) - 1; }
  [[nodiscard]] std::span<const ShortIndex> points(Index panel) const {
    return order_.span().subspan(starts_[panel], starts_[panel + 1] - starts_[panel]);
  }

  /// Rearranges some of a panel's points so that those with a coordinate below `knot` come first,
  /// both parts still in order. Returns how many those are.
  Index split(std::span<const ShortIndex> points, std::span<const double> coordinates, double knot);

 private:
  Buffer<ShortIndex> order_;
  std::vector<Index> starts_;
};

}  // namespace knotwork
