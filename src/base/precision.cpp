#include "base/precision.h"

#include <algorithm>

#include "base/parallel.h"

namespace knotwork {
namespace {

template <class From, class To>
void copy_as(std::span<const From> values, To* to) {
  const auto copy = [&](Range part) {
    std::transform(values.data() + part.first, values.data() + part.end, to + part.first,
                   [](From value) { return static_cast<To>(value); });
  };
  constexpr Index surely_short = 4096;
  if (std::ssize(values) < surely_short) return copy({0, std::ssize(values)});
  parallel_ranges(std::ssize(values), threads_for(values.size() * cost::combine_value), copy);
}

}  // namespace

void widen(std::span<const float> values, double* to) { copy_as(values, to); }
void narrow(std::span<const double> values, float* to) { copy_as(values, to); }

}  // namespace knotwork
