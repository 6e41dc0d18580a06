#pragma once

#include <array>
#include <span>
#include <vector>

#include "spline/knots.h"

namespace knotwork {

/// Indexes the pairs of things that exist once for each end of an axis.
enum End : int { lower_end, upper_end };
constexpr std::array<End, 2> both_ends = {lower_end, upper_end};

/// The cubic knots of one axis of a grid, each of which lies on a grid line.
class GridKnots {
 public:
  /// With no interior knots.
  GridKnots(std::span<const double> lines, Index most_knots);

  /// Takes on these interior knots and returns true, unless the search could not have made them.
  bool adopt(std::span<const double> interior);

  /// Takes on the knots of interpolation_knots().
  void fill_for_interpolation();

  /// Adds up to `count` knots where the fit is worst, given each line's sum of squared residuals.
  void add(Index count, std::span<const double> line_residuals);

  /// How many lines in a row carry a knot, from the one next to this end inward.
  [[nodiscard]] Index run_at(End end) const;

  /// Takes the knot off the line next to this end, and keeps that line free from now on.
  void bar(End end);

  [[nodiscard]] Knots knots() const;
  [[nodiscard]] bool is_empty() const { return marked_.empty(); }
  [[nodiscard]] bool is_full() const { return std::ssize(marked_) >= capacity_; }
  [[nodiscard]] bool interpolates() const { return marked_.size() + 4 == lines_.size(); }

 private:
  [[nodiscard]] bool has_run(Index first_line) const;
  [[nodiscard]] Range open_lines() const;
  void remove_barred_knots();

  std::span<const double> lines_;
  Index capacity_;
  std::array<bool, 2> barred_ = {};
  std::vector<Index> marked_;  ///< The lines that carry an interior knot, ascending.
};

}  // namespace knotwork
