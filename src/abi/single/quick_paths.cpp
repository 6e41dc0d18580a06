#include "abi/single/quick_paths.h"

namespace knotwork::abi::single::quick_path {
namespace {

Interval domain_of(std::span<const float> knots) {
  return {knots[cubic], knots[knots.size() - end_knots]};
}

}  // namespace

bool refuses_outside(RoutineCodes routine, Index count, In knots, float x, float* value,
                     Integer* ifail) {
  if (count < 2 * end_knots || count > longest_array) return false;
  return with_guard(routine, ifail, [&](Status& fault) {
    const Interval domain = domain_of(std::span(knots, count));
    if (domain.lower < domain.upper) fault = check_in_domain(x, domain);
    if (fault && value != nullptr) *value = 0;
    return fault.has_value();
  });
}

bool at_few_points(const NarrowSurface& surface, const NarrowCoordinates& points, float* ff,
                   Status& fault) {
  constexpr Index few = 32;
  const Index count = std::ssize(points[x_axis]);
  if (count > few) return false;
  // A grid moves a point outside the domain to its edge, so this also checks the knots.
  std::array<float, few> values;
  for (Index i = 0; i < count; ++i) {
    const NarrowCoordinates one = {points[x_axis].subspan(i, 1), points[y_axis].subspan(i, 1)};
    if (!at_one_point(surface, one[x_axis][0], one[y_axis][0], &values[i]) &&
        !surface.evaluate(one, &values[i])) {
      return false;
    }
  }
  for (const Axis axis : both_axes) {
    std::array<double, few> wide;
    std::ranges::copy(points[axis], wide.begin());
    fault = check_inside({axis == x_axis ? "x" : "y", wide.data(), count},
                         domain_of(surface.knots[axis]));
    if (fault) return true;
  }
  std::copy_n(values.begin(), count, ff);
  return true;
}

bool on_a_grid(const NarrowSurface& surface, const NarrowCoordinates& lines, float* ff) {
  for (const Axis axis : both_axes) {
    const Interval domain = domain_of(surface.knots[axis]);
    if (!domain.contains(lines[axis].front()) || !domain.contains(lines[axis].back()) ||
        std::ranges::adjacent_find(lines[axis]) != lines[axis].end()) {
      return false;
    }
  }
  return surface.evaluate(lines, ff);
}

}  // namespace knotwork::abi::single::quick_path
