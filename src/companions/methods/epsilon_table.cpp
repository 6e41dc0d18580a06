#include "companions/methods/epsilon_table.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace knotwork::companions {

bool EpsilonTable::Column::grows_by(double factor, double noise) const {
  const double step = last[2] - last[1];
  return count >= 3 && std::abs(step) > noise && step / (last[1] - last[0]) > factor;
}

EpsilonTable::Limit EpsilonTable::add(double term) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  columns_[0].add(term);
  if (columns_[0].count < 3) return {term, infinity};

  double limit = term;
  double least_spread = infinity;
  bool has_growing_term = false;
  bool limit_hides_growth = false;
  std::size_t k = 0;
  for (; k + 1 < columns_.size() && columns_[k].count >= 3; ++k) {
    const auto [north, centre, south] = columns_[k].last;
    const double rounding = unit_ * std::abs(centre);
    const double steps = std::abs(north - centre) + std::abs(south - centre);
    if (steps <= 2 * rounding) return {south, has_growing_term ? infinity : 5 * rounding};
    has_growing_term = has_growing_term || columns_[k].grows_by(1, 1e3 * rounding);

    const double west = k == 0 ? infinity : columns_[k - 1].last[0];
    const double reciprocal = 1 / (north - centre) + 1 / (south - centre) - 1 / (west - centre);
    // A step of 10^4 times the entry itself is cancellation, and spoils all that would follow it.
    if (!std::isfinite(reciprocal) || std::abs(reciprocal * centre) <= 1e-4) break;
    const double east = centre + 1 / reciprocal;
    columns_[k + 1].add(east);
    if (const double spread = steps + std::abs(east - south); spread <= least_spread) {
      least_spread = spread;
      limit = east;
      limit_hides_growth = has_growing_term;
    }
  }
  std::fill(columns_.begin() + k + 1, columns_.end(), Column());

  double error = limits_.count < 3 || limit_hides_growth ? infinity : 0;
  for (const double earlier : limits_.last) error += std::abs(limit - earlier);
  limits_.add(limit);
  return {limit, std::max(error, 5 * unit_ * std::abs(limit))};
}

}  // namespace knotwork::companions
