// Rough times of the steps that threads can share. They decide how many threads a job gets, and
// never what it computes, so a factor of two matters little.
#pragma once

#include <concepts>

namespace knotwork {

struct Cost {
  double nanoseconds;

  friend constexpr Cost operator+(Cost a, Cost b) { return {a.nanoseconds + b.nanoseconds}; }
  friend constexpr Cost operator*(std::integral auto times, Cost each) {
    return {static_cast<double>(times) * each.nanoseconds};
  }
};

namespace cost {

/// The least work for which a thread is worth waking.
constexpr Cost share_of_a_thread = {20'000};

// For each number of an array or a grid.
constexpr Cost scan_value = {0.1};
constexpr Cost clear_value = {0.2};
constexpr Cost combine_value = {0.3};  ///< One pass of a solve, or of an evaluation on a grid.
constexpr Cost interpolate_value = {1};
constexpr Cost hermite_grid_value = {0.7};

// For each scattered point.
constexpr Cost scan_weighted_point = {0.3};
constexpr Cost sort_point = {0.5};  ///< Under its true time: threads write to the same cache lines.
constexpr Cost condense_point = {1};
constexpr Cost check_link = {0.5};
constexpr Cost locate_point = {1.5};
constexpr Cost visit_point = {3};  ///< Fetch it from anywhere in memory, and do a little with it.
constexpr Cost evaluate_point = {5};
constexpr Cost select_point = {10};
constexpr Cost measure_point = {20};  ///< Fetch it, and find its residual.
constexpr Cost walk_to_point = {30};

// For larger units.
constexpr Cost grid_line = {30};  ///< Its B-splines.
constexpr Cost extend_cell = {50};
constexpr Cost panel_products = {100};  ///< Its part of a Gram matrix.
constexpr Cost local_fit = {300};
constexpr Cost shepard_point = {400};
constexpr Cost shepard_node = {1500};
constexpr Cost fold_panel = {700};
constexpr Cost solve_panel = {2000};
constexpr Cost radial_fit = {10'000};

/// For each entry of a triangle, each time that a row is folded through it.
constexpr Cost fold_entry = {0.05};

}  // namespace cost
}  // namespace knotwork
