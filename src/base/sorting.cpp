#include "base/sorting.h"

namespace knotwork {

std::vector<Index> ascending_order(std::span<const double> values) {
  std::vector<Index> ranks(values.size());
  rank_numbers<Index>(values, Direction::ascending, 0, ranks.data());
  std::vector<Index> order(values.size());
  for (Index i = 0; const Index rank : ranks) order[rank] = i++;
  return order;
}

}  // namespace knotwork
