#include "function/table/grid_lookup.h"

#include <array>
#include <cmath>

namespace knotwork {
namespace {

/// The weights of lines cell - 1 to cell + 2.
using LineWeights = std::array<double, 4>;

LineWeights linear_weights(const GridPlace& place) {
  return {0, 1 - place.fraction, place.fraction, 0};
}

// At an edge of the grid, the missing line is extrapolated by the parabola through the nearest
// three.
LineWeights convolution_weights(const GridPlace& place) {
  if (place.count == 2) return linear_weights(place);
  const double t = place.fraction;
  const double u = 1 - t;
  LineWeights w = {-t * u * u / 2, u * (1 + t * (1 - 1.5 * t)), t * (1 + u * (1 - 1.5 * u)),
                   -u * t * t / 2};
  if (place.cell == 0) w = {0, w[1] + 3 * w[0], w[2] - 3 * w[0], w[3] + w[0]};
  if (place.cell == place.count - 2) w = {w[0] + w[3], w[1] - 3 * w[3], w[2] + 3 * w[3], 0};
  return w;
}

/// Sums over the axes of `places`, with the product of their weights. `slice` is the combined index
/// along the later axes, which are fixed. A value whose weight is zero is not read.
template <LineWeights (*WeightsOf)(const GridPlace&)>
double tensor_value(std::span<const GridPlace> places, const double* values, Index slice) {
  const GridPlace& place = places.back();
  const auto lower = places.first(places.size() - 1);
  double sum = 0;
  for (Index part = slice * place.count + place.cell - 1; const double weight : WeightsOf(place)) {
    if (weight != 0) {
      sum += weight * (lower.empty() ? values[part] : tensor_value<WeightsOf>(lower, values, part));
    }
    ++part;
  }
  return sum;
}

struct WeightedSum {
  const double* values;
  Index reach;
  double power;
  double unit;  ///< The unit of distance, chosen to keep the greatest weight near 1.
  double of_values = 0;
  double of_weights = 0;

  void add(std::span<const GridPlace> places, Index slice, double remoteness) {
    if (places.empty()) {
      of_values += values[slice] / remoteness;
      of_weights += 1 / remoteness;
      return;
    }
    const GridPlace& place = places.back();
    for (Index offset = 1 - reach; offset <= reach; ++offset) {
      add(places.first(places.size() - 1), slice * place.count + place.cell + offset,
          remoteness + std::pow(place.distance(offset) / unit, power));
    }
  }
};

}  // namespace

GridPlace GridPlace::among_even(Interval ends, Index count, double point) {
  assert(count >= 2 && ends.contains(point));
  const auto cells = static_cast<double>(count - 1);
  double position = (point - ends.lower) / ends.length() * cells;
  // A point within rounding of a line is on it. The next line, which may be masked, gets no weight.
  const double rounding = std::min(0x1p-50 * ends.magnitude() / ends.length() * cells, 0x1p-16);
  const auto line = static_cast<double>(static_cast<Index>(position + rounding));
  if (position - line <= rounding) position = line;
  const Index cell = std::min(static_cast<Index>(position), count - 2);
  return {count, cell, position - static_cast<double>(cell), ends.length() / cells, nullptr};
}

GridPlace GridPlace::among(std::span<const double> lines, double point) {
  assert(lines.size() >= 2 && lines.front() <= point && point <= lines.back());
  const Index cell = count_at_or_below(lines.subspan(1, lines.size() - 2), point);
  const double width = lines[cell + 1] - lines[cell];
  return {std::ssize(lines), cell, (point - lines[cell]) / width, width, lines.data()};
}

double GridPlace::distance(Index offset) const {
  const double from_start =
      lines == nullptr ? static_cast<double>(offset) * width : lines[cell + offset] - lines[cell];
  return std::abs(from_start - fraction * width);
}

double multilinear_value(std::span<const GridPlace> places, const double* values) {
  return tensor_value<linear_weights>(places, values, 0);
}

double convolved_value(std::span<const GridPlace> places, const double* values) {
  return tensor_value<convolution_weights>(places, values, 0);
}

double weighted_mean(std::span<const GridPlace> places, const double* values, Index reach,
                     double power) {
  double unit = 0;
  for (const GridPlace& place : places) {
    assert(1 <= reach && reach <= place.room());
    unit = std::max(unit, std::min(place.distance(0), place.distance(1)));
  }
  if (unit == 0) return multilinear_value(places, values);
  WeightedSum sum = {values, reach, power, unit};
  sum.add(places, 0, 0);
  return sum.of_values / sum.of_weights;
}

}  // namespace knotwork
