#include "abi/routines/bicubic/panel_lists.h"

#include "abi/stored/panel_links.h"

namespace knotwork::abi {
namespace {

Status walk_list(const PanelNumbers& numbers, Index panel, Index members, const Integer* point) {
  const Index point_count = numbers.of_point.size();
  Index slot = point_count + panel;
  Index length = 0;
  for (; point[slot] != 0; slot = point[slot] - 1) {
    const Element link = {"point", slot, static_cast<double>(point[slot])};
    if (point[slot] < 0 || point[slot] > point_count) {
      return Fault(Cause::panel_lists, "{}, but it must be from 0 to {}.", link,
                   Count{"m", point_count});
    }
    if (numbers.of_point[point[slot] - 1] != panel) {
      return Fault(Cause::panel_lists,
                   "{} puts that point in panel {}, but it lies in another. The points must be "
                   "sorted with these knots.",
                   link, panel + 1);
    }
    if (++length > members) {
      return Fault(Cause::panel_lists,
                   "{} makes the list of panel {} a cycle, but it must end in 0.", link, panel + 1);
    }
  }
  if (length == members) return success;
  return Fault(Cause::panel_lists, "{} ends the list of panel {} after {} of its {} points.",
               Element{"point", slot, 0}, panel + 1, length, members);
}

}  // namespace

Status make_panel_lists(const SplineArguments& spline, const PointArguments& points,
                        Integer* point) {
  for (const Axis axis : both_axes) {
    if (Status fault = check_knot_order(spline.knot_array(axis), spline.interior_range(axis))) {
      return fault;
    }
  }
  for (const Axis axis : both_axes) {
    if (Status fault = check_finite(Cause::coordinate_not_finite, points.array(axis))) return fault;
  }

  link_by_panel(PanelFinder(points.view(), spline.interior()), points.count, point);
  return success;
}

Status check_panel_lists(const PanelNumbers& numbers, const Integer* point) {
  if (are_in_input_order(numbers, point)) return success;
  std::vector<Index> counts(numbers.panel_count);
  for (const ShortIndex panel : numbers.of_point.span()) ++counts[panel];
  for (Index panel = 0; panel < numbers.panel_count; ++panel) {
    if (Status fault = walk_list(numbers, panel, counts[panel], point)) return fault;
  }
  return success;
}

}  // namespace knotwork::abi
