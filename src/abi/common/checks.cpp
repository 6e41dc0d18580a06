#include "abi/common/checks.h"

#include <cmath>

#include "linalg/scans.h"

namespace knotwork::abi {
namespace {

Fault not_finite(Cause cause, const Array& array, Index i) {
  return {cause, "{}, but it must be finite.", array.element(i)};
}

Status find_not_finite(Cause cause, const Array& array, Range range) {
  for (Index i = range.first; i < range.end; ++i) {
    if (!std::isfinite(array.values[i])) return not_finite(cause, array, i);
  }
  return success;
}

}  // namespace

Status check_length(Count length, Length least, const char* formula) {
  if (least.value() == Length::largest) {
    return Fault(Cause::array_length, "{}, but it must be at least {}, which no integer can hold.",
                 length, Name{formula});
  }
  if (length.value >= least.value()) return success;
  return Fault(Cause::array_length, "{}, but it must be at least {} = {}.", length, Name{formula},
               least.value());
}

Status check_exact_length(Count length, Length exact, const char* formula) {
  if (length.value == exact.value()) return success;
  return Fault(Cause::array_length, "{}, but it must equal {} = {}.", length, Name{formula},
               exact.value());
}

Status check_finite(Cause cause, const Array& array) {
  if (all_finite(array.values)) return success;
  return find_not_finite(cause, array, {0, std::ssize(array.values)});
}

Status measure(const Array& array, Interval& extent, Cause cause) {
  const std::optional<Interval> found = finite_extent(array.values);
  if (!found) return check_finite(cause, array);
  extent = *found;
  return success;
}

Status check_spread(const Array& coordinates, Interval extent) {
  if (extent.length() == 0) {
    return Fault(Cause::all_equal, "Every element of {} is {}, but at least two must differ.",
                 Name{coordinates.name}, extent.lower);
  }
  if (std::isfinite(extent.length())) return success;
  return Fault(Cause::coordinate_not_finite,
               "{} runs from {} to {}, but the distance between them must not overflow.",
               Name{coordinates.name}, extent.lower, extent.upper);
}

Status check_knot_order(const Array& knots, Range range) {
  if (range.size() == 0) return success;
  const auto& t = knots.values;
  if (is_ascending(knots.part(range).values) && std::isfinite(t[range.first]) &&
      std::isfinite(t[range.end - 1])) {
    return success;
  }
  if (Status fault = find_not_finite(Cause::knots_out_of_order, knots, range)) return fault;
  Index i = range.first + 1;
  while (t[i - 1] <= t[i]) ++i;
  return Fault(Cause::knots_out_of_order, "{} follows {}, but knots must not decrease.",
               knots.element(i), knots.element(i - 1));
}

Status check_increasing(const Array& lines, Order order) {
  const auto& x = lines.values;
  const bool strict = order == Order::strict;
  const auto allows = [&](double step) { return strict ? step > 0 : step >= 0; };
  if (x.size() >= 2 && allows(least_step(x))) return success;
  for (Index i = 0; i < std::ssize(x); ++i) {
    if (!std::isfinite(x[i])) return not_finite(Cause::coordinates_out_of_order, lines, i);
    if (i > 0 && !allows(x[i] - x[i - 1])) {
      return Fault(Cause::coordinates_out_of_order, "{} follows {}, but {} must {}.",
                   lines.element(i), lines.element(i - 1), Name{lines.name},
                   strict ? "increase strictly" : "not decrease");
    }
  }
  return success;
}

Status check_abscissae(const Array& x, Order order) {
  if (Status fault = check_increasing(x, order)) return fault;
  return check_spread(x, {x.values.front(), x.values.back()});
}

Status measure_positive(const Array& weights, Interval& extent) {
  extent = finite_extent(weights.values).value_or(Interval());
  if (extent.lower > 0) return success;
  Index i = 0;
  while (weights.values[i] > 0 && std::isfinite(weights.values[i])) ++i;
  return Fault(Cause::weight_not_positive, "{}, but it must be positive and finite.",
               weights.element(i));
}

Status check_inside(const Array& coordinates, Interval domain) {
  constexpr std::size_t worth_a_vector_pass = 16;
  if (coordinates.values.size() >= worth_a_vector_pass && all_within(coordinates.values, domain)) {
    return success;
  }
  for (Index i = 0; i < std::ssize(coordinates.values); ++i) {
    if (!domain.contains(coordinates.values[i])) {
      return Fault(Cause::outside_domain, "{}, but it must lie in the domain, from {} to {}.",
                   coordinates.element(i), domain.lower, domain.upper);
    }
  }
  return success;
}

}  // namespace knotwork::abi
