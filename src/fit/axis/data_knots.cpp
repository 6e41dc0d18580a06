#include "fit/axis/data_knots.h"

#include <numeric>
#include <queue>

namespace knotwork {
namespace {

/// The lines between two neighbouring knots, and their share of the residual.
struct Gap {
  Gap(Index left_line, Index right_line, double sum)
      : left(left_line), right(right_line), residual(sum), rank(for_ranking(sum)) {}

  [[nodiscard]] Index free_lines() const { return right - left - 1; }

  /// The gap of greatest residual has priority, and at a tie the one further left.
  bool operator<(const Gap& other) const {
    return rank != other.rank ? rank < other.rank : left > other.left;
  }

  Index left;
  Index right;
  double residual;
  double rank;
};

}  // namespace

DataKnots::DataKnots(std::span<const double> lines, Index most_knots)
    : lines_(lines), capacity_(std::min(most_knots, std::ssize(lines) + 4) - 8) {
  assert(capacity_ >= 0);
}

bool DataKnots::adopt(std::span<const double> interior) {
  if (std::ssize(interior) > capacity_) return false;
  std::vector<Index> marked;
  for (const double knot : interior) {
    const Index line = count_at_or_below(lines_, knot) - 1;
    const Index previous = marked.empty() ? 0 : marked.back();
    if (line <= previous || line + 1 == std::ssize(lines_) || lines_[line] != knot) return false;
    marked.push_back(line);
  }
  marked_ = std::move(marked);
  return true;
}

void DataKnots::fill_for_interpolation() {
  marked_.resize(lines_.size() - 4);
  std::iota(marked_.begin(), marked_.end(), 2);
}

void DataKnots::fill() {
  if (capacity_ + 4 == std::ssize(lines_)) return fill_for_interpolation();
  add(capacity_, shares(std::vector<double>(lines_.size(), 1)));
}

Index DataKnots::line_of_knot(Index k) const {
  if (k == 0) return 0;
  return k <= std::ssize(marked_) ? marked_[k - 1] : std::ssize(lines_) - 1;
}

std::vector<double> DataKnots::shares(std::span<const double> line_residuals) const {
  assert(line_residuals.size() == lines_.size());
  std::vector<double> sums(marked_.size() + 1);
  for (Index i = 0; i < std::ssize(sums); ++i) {
    const Index left = line_of_knot(i);
    const Index right = line_of_knot(i + 1);
    const double ends = (i == 0 ? 1 : 0.5) * line_residuals[left] +
                        (i + 1 == std::ssize(sums) ? 1 : 0.5) * line_residuals[right];
    sums[i] = std::accumulate(&line_residuals[left + 1], &line_residuals[right], ends);
  }
  return sums;
}

void DataKnots::add(Index count, std::span<const double> shares) {
  assert(shares.size() == marked_.size() + 1);
  std::priority_queue<Gap> gaps;
  const Index last = std::ssize(lines_) - 1;
  const Range open = {barred_[lower_end] ? 2 : 1, barred_[upper_end] ? last - 1 : last};
  const auto offer = [&](const Gap& gap) {
    if (gap.free_lines() > 0) gaps.push(gap);
  };
  for (Index i = 0; i < std::ssize(shares); ++i)
    offer({line_of_knot(i), line_of_knot(i + 1), shares[i]});

  std::vector<Index> added;
  count = std::min(count, capacity_ - std::ssize(marked_));
  while (std::ssize(added) < count && !gaps.empty()) {
    const Gap worst = gaps.top();
    gaps.pop();
    const Index wanted = worst.left + worst.free_lines() / 2 + 1;
    const Index middle = std::clamp(wanted, open.first, open.end - 1);
    if (middle != wanted) denied_[middle > wanted ? lower_end : upper_end] = true;
    if (middle == worst.left || middle == worst.right) continue;
    added.push_back(middle);
    const double per_line = worst.residual / static_cast<double>(worst.free_lines());
    offer({worst.left, middle, per_line * static_cast<double>(middle - worst.left - 1)});
    offer({middle, worst.right, per_line * static_cast<double>(worst.right - middle - 1)});
  }
  marked_.insert(marked_.end(), added.begin(), added.end());
  std::ranges::sort(marked_);
}

void DataKnots::bar(End end) {
  barred_[end] = true;
  denied_[end] = std::erase(marked_, counted_from(end, 1, std::ssize(lines_))) > 0;
}

Knots DataKnots::knots() const {
  std::vector<double> interior(marked_.size());
  std::ranges::transform(marked_, interior.begin(), [&](Index line) { return lines_[line]; });
  return {{lines_.front(), lines_.back()}, 3, interior};
}

}  // namespace knotwork
