#include "abi/routines/grid/lookup.h"

#include <bit>
#include <utility>

#include "function/table/grid_lookup.h"

namespace knotwork::abi {
namespace {

/// With more axes, even two lines on each would make more values than an array can hold.
constexpr Index most_grid_axes = std::bit_width(static_cast<std::uint64_t>(longest_array)) - 1;

Status check_grid_sizes(const LookupCall& call) {
  const Count d = {"d", call.d};
  if (call.d < 2 || call.d > most_grid_axes) {
    return Fault(Cause::dimension_count, "{}, but it must be from 2 to {}.", d, most_grid_axes);
  }
  Length lines = 0;
  Length values = 1;
  for (Index j = 0; j < call.d; ++j) {
    const Element count = {"narr", j, static_cast<double>(call.narr[j]), true};
    if (call.narr[j] < 2) return Fault(Cause::line_count, "{}, but it must be at least 2.", count);
    lines = lines + call.narr[j];
    values = values * call.narr[j];
    if (values.value() > longest_array) {
      return Fault(Cause::line_count, "{}, but no array can hold so large a grid.", count);
    }
  }
  return call.uniform ? check_length({"lx", call.lx}, 2 * call.d, "2*d")
                      : check_length({"lx", call.lx}, lines, "sum(narr)");
}

Status find_places(const LookupCall& call, std::span<GridPlace> places) {
  Status outside;  // reported only if no later axis has a fault of its own
  for (Index j = 0, first = 0; j < call.d; ++j) {
    const Index end = first + (call.uniform ? 2 : call.narr[j]);
    const Array lines = Array("axis", call.axis, end).part({std::exchange(first, end), end});
    if (Status fault = check_abscissae(lines)) return fault;
    const Interval ends = {lines.values.front(), lines.values.back()};
    if (!outside) outside = check_inside(Array("point", call.point, call.d).part({j, j + 1}), ends);
    if (outside) continue;
    places[j] = call.uniform ? GridPlace::among_even(ends, call.narr[j], call.point[j])
                             : GridPlace::among(lines.values, call.point[j]);
  }
  return outside;
}

}  // namespace

Status LookupCall::run(double* ans) const {
  if (Status fault = check_grid_sizes(*this)) return fault;
  std::array<GridPlace, most_grid_axes> storage;
  const std::span<GridPlace> places = std::span(storage).first(d);
  if (Status fault = find_places(*this, places)) return fault;

  Status warning;
  double value = 0;
  if (method == first_method) {
    if (Status fault = check_at_least(Cause::neighbour_count, {"k", k}, 1)) return fault;
    if (Status fault = check_between({"wf", wf}, {1, 15}, Cause::parameter_range)) return fault;
    const Index reach = std::min(k, std::ranges::min(places, {}, &GridPlace::room).room());
    value = weighted_mean(places, v, reach, wf);
    if (reach < k) {
      warning = Fault(Cause::count_changed, "{}, but the grid has room for only {} at this point.",
                      Count{"k", k}, reach)
                    .with_result();
    }
  } else if (method == first_method + 1) {
    value = multilinear_value(places, v);
  } else if (method != first_method + 2) {
    return Fault(Cause::bad_enumerator, "{}, but it must be {}.", Count{"method", method}, methods);
  } else if (uniform) {
    value = convolved_value(places, v);
  } else {
    return Fault(Cause::bad_enumerator, "{}, but the cubic method needs {} to be true.",
                 Count{"method", method}, Name{"uniform"});
  }
  if (!std::isfinite(value)) {
    return Fault(Cause::value_not_finite,
                 "The result is {}, but the values of {} near the point must be finite, and not so "
                 "large that it overflows.",
                 value, Name{"v"});
  }
  *ans = value;
  return warning;
}

}  // namespace knotwork::abi
