#include "linalg/narrow_triangle.h"

#include <algorithm>

namespace knotwork {

NarrowTriangle::Step NarrowTriangle::fold(NarrowRow row) {
  reach_ = std::max(reach_, row.first + row.width);
  assert(reach_ <= size() && reach_ - row.first <= NarrowRow::widest);
  Step step = {row.first, static_cast<int>(reach_ - row.first), {}};
  width_ = std::max(width_, step.count);
  for (int k = 0; k < step.count; ++k) {
    auto& pivot = rows_[row.first + k];
    const Rotation by = step.rotations[k] = clear_against(pivot[0], row.entries[k]);
    if (row.entries[k] == 0) continue;
    for (int j = k + 1; j < step.count; ++j) rotate(by, pivot[j - k], row.entries[j]);
  }
  return step;
}

NarrowRow NarrowTriangle::row(Index k) const {
  return {k, static_cast<int>(std::min<Index>(width_, size() - k)), rows_[k]};
}

void NarrowSystem::add(const NarrowRow& row, double rhs) {
  const NarrowTriangle::Step step = triangle_.fold(row);
  for (int k = 0; k < step.count; ++k) rotate(step.rotations[k], reduced_[step.first + k], rhs);
}

std::vector<double> NarrowSystem::solution() const {
  std::vector<double> x = reduced_;
  for (Index k = triangle_.size() - 1; k >= 0; --k) {
    const NarrowRow row = triangle_.row(k);
    for (int j = row.width - 1; j > 0; --j) x[k] -= row.entries[j] * x[k + j];
    x[k] /= row.entries[0];
  }
  return x;
}

}  // namespace knotwork
