// The checks that many routines make. Each names the argument, its value and the rule.
#pragma once

#include <cmath>
#include <span>

#include "abi/common/fault.h"
#include "abi/common/limits.h"
#include "base/interval.h"

namespace knotwork::abi {

/// An argument that is an array of reals.
struct Array {
  Array(const char* called, const double* data, Index size)
      : name(called), values(data, static_cast<std::size_t>(size)) {}

  [[nodiscard]] Element element(Index i) const { return {name, offset + i, values[i]}; }

  /// Messages about it number the elements as in the whole.
  [[nodiscard]] Array part(Range range) const {
    Array some(name, values.data() + range.first, range.size());
    some.offset = offset + range.first;
    return some;
  }

  const char* name;
  std::span<const double> values;
  Index offset = 0;
};

inline Status check_at_least(Cause cause, Count count, Index least) {
  if (count.value >= least) return success;
  return Fault(cause, "{}, but it must be at least {}.", count, least);
}

/// For a count that is also the length of an array.
inline Status check_count(Cause cause, Count count, Index least) {
  if (count.value <= longest_array) return check_at_least(cause, count, least);
  return Fault(cause, "{}, but it can be at most {}.", count, longest_array);
}

/// For the two counts of a grid or of a spline, whose array has `count - excess` entries each way.
inline Status check_counts(Cause cause, PerAxis<Count> counts, Index least, Index excess = 0) {
  for (const Axis axis : both_axes) {
    if (Status fault = check_count(cause, counts[axis], least)) return fault->on(axis);
  }
  const auto& [x, y] = counts;
  if ((Length(x.value - excess) * (y.value - excess)).value() <= longest_array) return success;
  return Fault(cause, "{} and {} describe an array of more than {} elements.", x, y, longest_array);
}

/// The stated length of a workspace or other array. `formula` is for the message.
Status check_length(Count length, Length least, const char* formula);
Status check_exact_length(Count length, Length exact, const char* formula);

/// What the argument `name` must be, by a formula of the table of routines: see lengths.h.
struct LengthRule {
  const char* name;
  Length needed;
  const char* formula;
  bool is_exact;

  [[nodiscard]] Status check(Index given) const {
    if (needed < Length::largest && (is_exact ? needed == given : needed <= given)) return success;
    return (is_exact ? check_exact_length : check_length)({name, given}, needed, formula);
  }
};

Status check_finite(Cause cause, const Array& array);

inline Status check_finite(Cause cause, Real number) {
  if (std::isfinite(number.value)) return success;
  return Fault(cause, "{}, but it must be finite.", number);
}

inline Status check_between(Real number, Interval range, Cause cause = Cause::outside_domain) {
  if (range.contains(number.value)) return success;
  return Fault(cause, "{}, but it must lie from {} to {}.", number, range.lower, range.upper);
}

/// Each stores the least and greatest of the elements, which must be finite.
Status measure(const Array& array, Interval& extent, Cause cause = Cause::coordinate_not_finite);
Status measure_positive(const Array& weights, Interval& extent);

/// An extent must have a length that is positive, and does not overflow.
Status check_spread(const Array& coordinates, Interval extent);

/// Elements [first, end) must be finite and must not decrease.
Status check_knot_order(const Array& knots, Range range);

enum class Order { strict, with_ties };

/// Grid lines must be finite and must increase.
Status check_increasing(const Array& lines, Order order = Order::strict);

/// The abscissae of a curve must too, and must pass check_spread().
Status check_abscissae(const Array& x, Order order = Order::strict);

Status check_inside(const Array& coordinates, Interval domain);

}  // namespace knotwork::abi
