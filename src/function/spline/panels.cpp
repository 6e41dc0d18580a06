#include "function/spline/panels.h"

#include "base/counting_sort.h"

namespace knotwork {

PanelFinder::PanelFinder(const Coordinates& points, const Coordinates& interior_knots)
    : points_(points),
      panel_count_(short_count(array_size(std::ssize(interior_knots[x_axis]) + 1,
                                          std::ssize(interior_knots[y_axis]) + 1))),
      panels_per_strip_(static_cast<ShortIndex>(interior_knots[y_axis].size() + 1)),
      intervals_{IntervalFinder(interior_knots[x_axis], short_count(std::ssize(points[x_axis]))),
                 IntervalFinder(interior_knots[y_axis], std::ssize(points[y_axis]))} {}

void PanelFinder::find(Range points, ShortIndex* panels) const {
  assert(points.size() <= batch);
  std::array<ShortIndex, batch> strips;
  intervals_[x_axis].find(points_[x_axis].subspan(points.first, points.size()), strips.data());
  intervals_[y_axis].find(points_[y_axis].subspan(points.first, points.size()), panels);
  const ShortIndex panels_per_strip = panels_per_strip_;
  for (Index i = 0; i < points.size(); ++i) panels[i] += strips[i] * panels_per_strip;
}

PanelNumbers::PanelNumbers(const Coordinates& points, const Coordinates& interior_knots) {
  const PanelFinder finder(points, interior_knots);
  const Index count = std::ssize(points[x_axis]);
  panel_count = finder.panel_count();
  of_point = Buffer<ShortIndex>(count);
  parallel_ranges(count, threads_for(count * cost::locate_point), [&](Range part) {
    for (Index first = part.first; first < part.end; first += PanelFinder::batch) {
      finder.find({first, std::min(first + PanelFinder::batch, part.end)}, &of_point[first]);
    }
  });
}

PanelOrder::PanelOrder(PanelNumbers numbers) : order_(numbers.of_point.size()) {
  starts_ = counting_sort(
      order_.size(), numbers.panel_count,
      [keys = numbers.of_point.data()](Index point) { return keys[point]; },
      [order = order_.data()](Index point, Index position) {
        order[position] = static_cast<ShortIndex>(point);
      });
}

Index PanelOrder::split(std::span<const ShortIndex> points, std::span<const double> coordinates,
                        double knot) {
  if (points.empty()) return 0;
  ShortIndex* const below = &order_[points.data() - order_.data()];
  Buffer<ShortIndex> above(std::ssize(points));
  Index below_count = 0;
  Index above_count = 0;
  for (const ShortIndex point : points) {  // branch-free, as the side is unpredictable
    const bool is_below = coordinates[point] < knot;
    below[below_count] = above[above_count] = point;
    below_count += static_cast<Index>(is_below);
    above_count += static_cast<Index>(!is_below);
  }
  std::copy_n(above.data(), above_count, below + below_count);
  return below_count;
}

}  // namespace knotwork
