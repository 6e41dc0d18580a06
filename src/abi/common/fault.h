// Why a call did not succeed, in a form that every interface can report in its own way.
//
// Making a Fault neither allocates nor formats, because programs probe a spline's domain with
// silent failures in their inner loops.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <variant>

#include "base/axis.h"
#include "base/system/compiler.h"

namespace knotwork::abi {

/// The table of routines gives each routine's code for each of these that it can meet.
enum class Cause {
  out_of_memory,
  internal_error,

  point_count,
  knot_count,
  array_length,
  derivative_order,

  knots_out_of_order,
  knots_coincide,
  knot_outside_data,
  empty_domain,
  coordinates_out_of_order,
  outside_domain,
  all_equal,
  panel_lists,
  too_little_weight,
  weight_not_positive,
  too_few_abscissae,
  b_spline_without_point,
  end_knots_differ,
  some_points_skipped,
  count_changed,
  value_count,
  leading_dimension,
  extrapolation,

  equal_nodes,
  flat_nodes,
  mesh_damaged,
  neighbour_count,
  radius,
  integers_damaged,
  reals_damaged,

  degree,
  degree_too_high,
  factor_degree,
  zero_factor,
  line_count,
  stride,
  index_range,
  rank_out_of_range,
  rank_repeated,
  count_too_large,

  condition_outside,
  dimension_count,
  parameter_range,
  pole,
  no_fraction,
  diverged,

  equation_count,
  zero_row,
  not_unique,
  contradictory,
  step_limit,
  stopped_by_rounding,

  coordinate_not_finite,
  point_not_finite,
  value_not_finite,
  spline_not_finite,
  singular,
  overflow,

  start_mode,
  smoothing_factor,
  too_few_knots_to_interpolate,
  workspace_for_deficiency,

  local_minimum,
  local_maximum,
  cell_count,
  starting_degree,
  radial_function,
  options_damaged,
  fit_damaged,
  unknown_option,
  missing_equals,
  not_a_number,
  unknown_routine,
  integer_out_of_range,
  real_out_of_range,
  word_not_allowed,
  iopts_length,
  opts_length,
  answer_truncated,

  matrix_shape,
  matrix_diagonal,
  format_too_long,
  bad_format,
  label_kind,
  page_too_narrow,
  file_not_written,

  null_pointer,
  bad_enumerator,
  no_earlier_call,

  knot_limit,
  too_many_coefficients,
  no_place_for_knot,
  no_convergence,

  // Only the companions have these.
  argument_too_large,
  argument_too_negative,
  argument_not_positive,
  argument_near_zero,
  bad_behaviour,
  no_sign_change,
  first_step,
  generator,
};

/// An argument, or a formula in the arguments, in lower case.
struct Name {
  const char* name;
};

/// An argument with its value.
struct Count {
  const char* name;
  Index value;
};
struct Real {
  const char* name;
  double value;
};

/// An element of an array, counted from 0, with its value.
struct Element {
  const char* array;
  Index index;
  double value;
  bool is_integer = false;
};

using Detail = std::variant<Index, double, std::string_view, Name, Count, Real, Element>;

struct Fault {
  /// Each `{}` of `text` stands for the next detail.
  template <class... Details>
  KNOTWORK_COLD Fault(Cause why, const char* pattern, Details... parts)
      : cause(why), text(pattern), details{Detail(parts)...} {}

  /// Marks the axis at fault, for the routines that have a code for each.
  [[nodiscard]] Fault on(Axis which) const {
    Fault marked = *this;
    marked.axis = which;
    return marked;
  }

  /// Marks a fault that comes with a usable result.
  [[nodiscard]] Fault with_result() const {
    Fault marked = *this;
    marked.has_result = true;
    return marked;
  }

  Cause cause;
  bool has_result = false;
  Axis axis = x_axis;
  const char* text;
  std::array<Detail, 5> details;
};

/// Empty on success.
using Status = std::optional<Fault>;
constexpr std::nullopt_t success = std::nullopt;

}  // namespace knotwork::abi
