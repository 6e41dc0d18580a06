#pragma once

#include <array>
#include <span>
#include <vector>

#include "base/axis.h"
#include "fit/smoothing.h"
#include "function/spline/knots.h"

namespace knotwork {

/// An end of an axis, and the index of that end in a pair of values.
enum End : int { lower_end, upper_end };
constexpr std::array<End, 2> both_ends = {lower_end, upper_end};

/// The index of the item that is k places from this end of `count` items.
constexpr Index counted_from(End end, Index k, Index count) {
  return end == lower_end ? k : count - 1 - k;
}

/// The knots of a cubic spline, chosen from among "lines": the grid lines of one axis, or the
/// abscissae of a curve.
class DataKnots {
 public:
  /// Starts with no interior knots. `most_knots` includes the eight at the ends.
  DataKnots(std::span<const double> lines, Index most_knots);

  /// Takes on these interior knots and returns true, unless the search could not have made them.
  bool adopt(std::span<const double> interior);

  /// Takes on the knots of interpolation_knots().
  void fill_for_interpolation();

  /// Adds as many knots as there is room for. With room for those of interpolation, it takes them.
  /// Otherwise it keeps the present ones, and splits the intervals that hold the most lines.
  void fill();

  /// Each interval's share of the residual, given each line's. A line on an interior knot gives
  /// half to either side.
  [[nodiscard]] std::vector<double> shares(std::span<const double> line_residuals) const;

  /// Adds up to `count` knots where the fit is worst, given those shares.
  void add(Index count, std::span<const double> shares);

  /// The lines that carry an interior knot, ascending.
  [[nodiscard]] std::span<const Index> marked() const { return marked_; }

  /// Takes the knot off the line next to this end, and keeps that line free from now on.
  void bar(End end);
  [[nodiscard]] bool is_barred(End end) const { return barred_[end]; }

  /// Whether the bar has removed a knot, or kept one from that line.
  [[nodiscard]] bool has_denied_knot(End end) const { return denied_[end]; }

  [[nodiscard]] std::span<const double> lines() const { return lines_; }
  [[nodiscard]] Knots knots() const;
  [[nodiscard]] bool is_empty() const { return marked_.empty(); }
  [[nodiscard]] bool is_full() const { return std::ssize(marked_) >= capacity_; }
  [[nodiscard]] bool interpolates() const { return marked_.size() + 4 == lines_.size(); }

 private:
  /// The line of distinct knot k, where knot 0 is on the first line.
  [[nodiscard]] Index line_of_knot(Index k) const;

  std::span<const double> lines_;
  Index capacity_;
  std::array<bool, 2> barred_ = {};
  std::array<bool, 2> denied_ = {};
  std::vector<Index> marked_;
};

/// Where a caller may intervene in the smoothing of a curve or a grid.
struct SmoothingHooks {
  /// Called when an axis has gained knots, before they are fitted. It may bar an end.
  FunctionRef<void(Axis, DataKnots&)> review_knots;
  ParameterSearch::Recovery recover;
};

}  // namespace knotwork
