// Written by scripts/generate from the table in routines/.
#pragma once

#include "abi/common/codes.h"

namespace knotwork::abi::codes {

using enum Cause;

// clang-format off
inline constexpr auto c02agf = table_of("c02agf", {{degree, 1}, {value_not_finite, 1},
    {no_convergence, 2}, {overflow, 3}});
inline constexpr auto c05adf = table_of("c05adf", {{parameter_range, 1}, {no_sign_change, 1},
    {stopped_by_rounding, 2}, {pole, 3}, {value_not_finite, 3}});
inline constexpr auto c05ayf = table_of("c05ayf", {{parameter_range, 1}, {no_sign_change, 1},
    {stopped_by_rounding, 2}, {pole, 3}, {value_not_finite, 3}});
inline constexpr auto d01ahf = table_of("d01ahf", {{step_limit, 1}, {stopped_by_rounding, 2},
    {bad_behaviour, 2}, {no_convergence, 2}, {diverged, 2}, {parameter_range, 3}});
inline constexpr auto d01ajf = table_of("d01ajf", {{step_limit, 1}, {stopped_by_rounding, 2},
    {bad_behaviour, 3}, {no_convergence, 4}, {diverged, 5}, {array_length, 6},
    {parameter_range, 6}});
inline constexpr auto d01akf = table_of("d01akf", {{step_limit, 1}, {stopped_by_rounding, 2},
    {bad_behaviour, 3}, {array_length, 4}, {parameter_range, 4}});
inline constexpr auto d01amf = table_of("d01amf", {{step_limit, 1}, {stopped_by_rounding, 2},
    {bad_behaviour, 3}, {no_convergence, 4}, {diverged, 5}, {array_length, 6},
    {parameter_range, 6}});
inline constexpr auto d01gaf = table_of("d01gaf", {{point_count, 1}, {coordinates_out_of_order, 2},
    {value_not_finite, 2}, {overflow, 2}, {equal_nodes, 3}});
inline constexpr auto d02bbf = table_of("d02bbf", {{parameter_range, 1}, {value_not_finite, 1},
    {stopped_by_rounding, 2}, {first_step, 3}, {empty_domain, 4}, {coordinates_out_of_order, 5}});
inline constexpr auto e01aaf = table_of("e01aaf", {{point_count, 1}, {value_not_finite, 2},
    {overflow, 2}});
inline constexpr auto e01abf = table_of("e01abf", {{outside_domain, 1}, {point_count, 1},
    {value_not_finite, 1}, {overflow, 1}});
inline constexpr auto e01aef = table_of("e01aef", {{point_count, 1}, {array_length, 1},
    {derivative_order, 2}, {empty_domain, 3}, {condition_outside, 3}, {equal_nodes, 3},
    {coordinate_not_finite, 3}, {value_not_finite, 3}, {singular, 3}, {overflow, 3},
    {no_convergence, 4}, {diverged, 5}});
inline constexpr auto e01baf = table_of("e01baf", {{point_count, 1}, {array_length, 1},
    {coordinates_out_of_order, 2}, {coordinate_not_finite, 2}, {value_not_finite, 2}, {singular, 2},
    {overflow, 2}});
inline constexpr auto e01bef = table_of("e01bef", {{point_count, 1}, {coordinates_out_of_order, 2},
    {coordinate_not_finite, 2}, {value_not_finite, 2}, {overflow, 2}});
inline constexpr auto e01bff = table_of("e01bff", {{point_count, 1}, {coordinates_out_of_order, 2},
    {coordinate_not_finite, 2}, {value_not_finite, 2}, {overflow, 2}, {value_count, 3},
    {point_not_finite, 3}, {extrapolation, 4}});
inline constexpr auto e01bgf = table_of("e01bgf", {{point_count, 1}, {coordinates_out_of_order, 2},
    {coordinate_not_finite, 2}, {value_not_finite, 2}, {overflow, 2}, {value_count, 3},
    {point_not_finite, 3}, {extrapolation, 4}});
inline constexpr auto e01bhf = table_of("e01bhf", {{point_count, 1}, {coordinates_out_of_order, 2},
    {coordinate_not_finite, 2}, {value_not_finite, 2}, {overflow, 2}, {extrapolation, 3}});
inline constexpr auto e01cef = table_of("e01cef", {{point_count, 1}, {parameter_range, 2},
    {equal_nodes, 3}, {outside_domain, 3}, {coordinate_not_finite, 3}, {value_not_finite, 3},
    {overflow, 3}});
inline constexpr auto e01cff = table_of("e01cff", {{reals_damaged, 1}, {point_count, 1},
    {point_not_finite, 1}});
inline constexpr auto e01daf = table_of("e01daf", {{point_count, 1}, {coordinates_out_of_order, 2},
    {coordinate_not_finite, 2}, {singular, 3}, {overflow, 3}, {value_not_finite, 3}});
inline constexpr auto e01eaf = table_of("e01eaf", {{point_count, 1}, {flat_nodes, 2},
    {equal_nodes, 3}, {coordinate_not_finite, 3}});
inline constexpr auto e01ebf = table_of("e01ebf", {{point_count, 1}, {value_count, 2},
    {point_not_finite, 2}, {mesh_damaged, 3}, {overflow, 3}, {extrapolation, 4}});
inline constexpr auto e01raf = table_of("e01raf", {{point_count, 1}, {equal_nodes, 2},
    {coordinate_not_finite, 2}, {no_fraction, 3}, {value_not_finite, 3}, {overflow, 3}});
inline constexpr auto e01rbf = table_of("e01rbf", {{pole, 1}, {overflow, 1}, {degree, 1},
    {value_not_finite, 1}});
inline constexpr auto e01saf = table_of("e01saf", {{point_count, 1}, {flat_nodes, 2},
    {equal_nodes, 3}, {coordinate_not_finite, 3}, {value_not_finite, 3}, {overflow, 3}});
inline constexpr auto e01sbf = table_of("e01sbf", {{point_count, 1}, {mesh_damaged, 2},
    {point_not_finite, 2}, {overflow, 2}, {extrapolation, 3}});
inline constexpr auto e01sef = table_of("e01sef", {{point_count, 1}, {radius, 2},
    {neighbour_count, 3}, {equal_nodes, 4}, {coordinate_not_finite, 4}, {value_not_finite, 4},
    {overflow, 4}});
inline constexpr auto e01sff = table_of("e01sff", {{point_count, 1}, {point_not_finite, 1},
    {overflow, 1}, {extrapolation, 2}});
inline constexpr auto e01sgf = table_of("e01sgf", {{point_count, 1}, {count_too_large, 1},
    {neighbour_count, 1}, {array_length, 1}, {equal_nodes, 2}, {coordinate_not_finite, 2},
    {value_not_finite, 2}, {overflow, 2}, {flat_nodes, 3}});
inline constexpr auto e01shf = table_of("e01shf", {{point_count, 1}, {count_too_large, 1},
    {value_count, 1}, {array_length, 1}, {point_not_finite, 1}, {integers_damaged, 2},
    {reals_damaged, 2}, {overflow, 2}, {extrapolation, 3}});
inline constexpr auto e01tgf = table_of("e01tgf", {{point_count, 1}, {count_too_large, 1},
    {neighbour_count, 1}, {array_length, 1}, {equal_nodes, 2}, {coordinate_not_finite, 2},
    {value_not_finite, 2}, {overflow, 2}, {flat_nodes, 3}});
inline constexpr auto e01thf = table_of("e01thf", {{point_count, 1}, {count_too_large, 1},
    {value_count, 1}, {array_length, 1}, {point_not_finite, 1}, {integers_damaged, 2},
    {reals_damaged, 2}, {overflow, 2}, {extrapolation, 3}});
inline constexpr auto e01tkf = table_of("e01tkf", {{point_count, 1}, {count_too_large, 1},
    {neighbour_count, 1}, {equal_nodes, 2}, {coordinate_not_finite, 2}, {value_not_finite, 2},
    {overflow, 2}, {flat_nodes, 3}});
inline constexpr auto e01tlf = table_of("e01tlf", {{point_count, 1}, {count_too_large, 1},
    {value_count, 1}, {point_not_finite, 1}, {integers_damaged, 2}, {reals_damaged, 2},
    {overflow, 2}, {extrapolation, 3}});
inline constexpr auto e01tmf = table_of("e01tmf", {{point_count, 1}, {count_too_large, 1},
    {neighbour_count, 1}, {equal_nodes, 2}, {coordinate_not_finite, 2}, {value_not_finite, 2},
    {overflow, 2}, {flat_nodes, 3}});
inline constexpr auto e01tnf = table_of("e01tnf", {{point_count, 1}, {count_too_large, 1},
    {value_count, 1}, {point_not_finite, 1}, {integers_damaged, 2}, {reals_damaged, 2},
    {overflow, 2}, {extrapolation, 3}});
inline constexpr auto e01zaf = table_of("e01zaf", {{dimension_count, 1}, {line_count, 2},
    {coordinates_out_of_order, 4}, {coordinate_not_finite, 4}, {array_length, 5},
    {outside_domain, 7}, {value_not_finite, 7}, {bad_enumerator, 8}, {neighbour_count, 9},
    {parameter_range, 10}, {count_changed, 101}});
inline constexpr auto e01zmf = table_of("e01zmf", {{point_count, 1}, {count_too_large, 1},
    {neighbour_count, 1}, {equal_nodes, 2}, {coordinate_not_finite, 2}, {value_not_finite, 2},
    {overflow, 2}, {flat_nodes, 3}});
inline constexpr auto e01znf = table_of("e01znf", {{point_count, 1}, {count_too_large, 1},
    {value_count, 1}, {point_not_finite, 1}, {integers_damaged, 2}, {reals_damaged, 2},
    {overflow, 2}, {extrapolation, 3}});
inline constexpr auto e02acf = table_of("e02acf", {{point_count, 1}, {degree, 2},
    {degree_too_high, 2}, {coordinates_out_of_order, 3}, {coordinate_not_finite, 3},
    {value_not_finite, 3}, {singular, 3}, {overflow, 3}});
inline constexpr auto e02adf = table_of("e02adf", {{weight_not_positive, 1},
    {coordinates_out_of_order, 2}, {coordinate_not_finite, 2}, {all_equal, 3}, {point_count, 4},
    {degree, 4}, {too_few_abscissae, 4}, {value_not_finite, 4}, {singular, 4}, {overflow, 4},
    {leading_dimension, 5}});
inline constexpr auto e02aef = table_of("e02aef", {{outside_domain, 1}, {degree, 2},
    {value_not_finite, 2}, {overflow, 2}});
inline constexpr auto e02aff = table_of("e02aff", {{point_count, 1}, {value_not_finite, 1},
    {overflow, 1}});
inline constexpr auto e02agf = table_of("e02agf", {{point_count, 1}, {leading_dimension, 1},
    {array_length, 1}, {degree, 1}, {derivative_order, 2}, {empty_domain, 3},
    {condition_outside, 3}, {equal_nodes, 3}, {coordinate_not_finite, 3}, {outside_domain, 4},
    {coordinates_out_of_order, 5}, {too_few_abscissae, 6}, {value_not_finite, 7}, {singular, 7},
    {overflow, 7}});
inline constexpr auto e02ahf = table_of("e02ahf", {{degree, 1}, {stride, 1}, {array_length, 1},
    {empty_domain, 1}, {value_not_finite, 1}, {overflow, 1}});
inline constexpr auto e02ajf = table_of("e02ajf", {{degree, 1}, {stride, 1}, {array_length, 1},
    {empty_domain, 1}, {value_not_finite, 1}, {overflow, 1}});
inline constexpr auto e02akf = table_of("e02akf", {{degree, 1}, {stride, 1}, {array_length, 1},
    {empty_domain, 1}, {value_not_finite, 1}, {overflow, 1}, {outside_domain, 2}});
inline constexpr auto e02alf = table_of("e02alf", {{point_count, 1}, {degree, 2},
    {degree_too_high, 2}, {coordinates_out_of_order, 3}, {coordinate_not_finite, 3},
    {value_not_finite, 3}, {singular, 3}});
inline constexpr auto e02baf = table_of("e02baf", {{knots_out_of_order, 1}, {knot_outside_data, 1},
    {weight_not_positive, 2}, {coordinates_out_of_order, 3}, {coordinate_not_finite, 3},
    {value_not_finite, 3}, {overflow, 3}, {knot_count, 4}, {point_count, 4}, {too_few_abscissae, 4},
    {all_equal, 4}, {b_spline_without_point, 5}, {singular, 5}});
inline constexpr auto e02bbf = table_of("e02bbf", {{outside_domain, 1}, {empty_domain, 1},
    {knot_count, 2}, {spline_not_finite, 2}, {overflow, 2}});
inline constexpr auto e02bcf = table_of("e02bcf", {{knot_count, 1}, {spline_not_finite, 1},
    {overflow, 1}, {bad_enumerator, 1}, {empty_domain, 2}, {outside_domain, 2}});
inline constexpr auto e02bdf = table_of("e02bdf", {{knot_count, 1}, {knots_out_of_order, 2},
    {empty_domain, 2}, {end_knots_differ, 2}, {spline_not_finite, 2}, {overflow, 2}});
inline constexpr auto e02bef = table_of("e02bef", {{point_count, 1}, {knot_count, 1},
    {array_length, 1}, {smoothing_factor, 1}, {too_few_knots_to_interpolate, 1}, {start_mode, 1},
    {coordinate_not_finite, 1}, {value_not_finite, 1}, {singular, 1}, {overflow, 1},
    {weight_not_positive, 2}, {coordinates_out_of_order, 3}, {knot_limit, 4}, {no_convergence, 5}});
inline constexpr auto e02bff = table_of("e02bff", {{some_points_skipped, 1}, {outside_domain, 2},
    {start_mode, 11}, {bad_enumerator, 11}, {count_changed, 12}, {knot_count, 21},
    {empty_domain, 31}, {spline_not_finite, 31}, {value_count, 91}, {leading_dimension, 111},
    {array_length, 131}});
inline constexpr auto e02caf = table_of("e02caf", {{degree, 1}, {factor_degree, 1}, {line_count, 1},
    {point_count, 1}, {array_length, 1}, {empty_domain, 2}, {outside_domain, 2},
    {coordinates_out_of_order, 3}, {coordinate_not_finite, 3}, {too_little_weight, 4},
    {value_not_finite, 4}, {singular, 4}, {overflow, 4}, {zero_factor, 5}});
inline constexpr auto e02cbf = table_of("e02cbf", {{index_range, 1}, {degree, 1}, {array_length, 1},
    {value_not_finite, 1}, {overflow, 1}, {empty_domain, 3, 2}, {outside_domain, 3, 2}});
inline constexpr auto e02daf = table_of("e02daf", {{knots_out_of_order, 1}, {knot_outside_data, 1},
    {coordinate_not_finite, 1}, {knots_coincide, 2}, {all_equal, 2}, {panel_lists, 3},
    {point_count, 4}, {array_length, 4}, {knot_count, 4}, {too_little_weight, 5},
    {value_not_finite, 5}, {overflow, 5}});
inline constexpr auto e02dbf = table_of("e02dbf", {{point_count, 1}, {knot_count, 1},
    {array_length, 1}, {knots_out_of_order, 2}, {empty_domain, 2}, {spline_not_finite, 2},
    {overflow, 2}, {outside_domain, 3}});
inline constexpr auto e02dcf = table_of("e02dcf", {{point_count, 1}, {knot_count, 1},
    {array_length, 1}, {smoothing_factor, 1}, {too_few_knots_to_interpolate, 1}, {start_mode, 1},
    {value_not_finite, 1}, {singular, 1}, {overflow, 1}, {coordinates_out_of_order, 2, 3},
    {coordinate_not_finite, 2, 3}, {knot_limit, 4}, {no_convergence, 5}});
inline constexpr auto e02ddf = table_of("e02ddf", {{knot_count, 1}, {array_length, 1},
    {point_count, 1}, {too_little_weight, 1}, {smoothing_factor, 1}, {start_mode, 1},
    {value_not_finite, 1}, {coordinate_not_finite, 1}, {overflow, 1}, {all_equal, 2},
    {knot_limit, 3}, {too_many_coefficients, 4}, {no_place_for_knot, 5}, {no_convergence, 6},
    {workspace_for_deficiency, 7}});
inline constexpr auto e02def = table_of("e02def", {{point_count, 1}, {knot_count, 1},
    {knots_out_of_order, 2}, {empty_domain, 2}, {spline_not_finite, 2}, {overflow, 2},
    {outside_domain, 3}});
inline constexpr auto e02dff = table_of("e02dff", {{point_count, 1}, {knot_count, 1},
    {array_length, 2}, {knots_out_of_order, 3}, {empty_domain, 3}, {spline_not_finite, 3},
    {overflow, 3}, {coordinates_out_of_order, 4}, {outside_domain, 4}});
inline constexpr auto e02dhf = table_of("e02dhf", {{derivative_order, 1, 2}, {point_count, 3, 4},
    {knot_count, 3, 4}, {coordinates_out_of_order, 5, 6}, {knots_out_of_order, 5, 6},
    {empty_domain, 5, 6}, {spline_not_finite, 5}});
inline constexpr auto e02gaf = table_of("e02gaf", {{not_unique, 1}, {stopped_by_rounding, 2},
    {degree, 3}, {equation_count, 3}, {leading_dimension, 3}, {value_not_finite, 3},
    {overflow, 3}});
inline constexpr auto e02gbf = table_of("e02gbf", {{contradictory, 1}, {step_limit, 2},
    {stopped_by_rounding, 3}, {degree, 4}, {equation_count, 4}, {leading_dimension, 4},
    {array_length, 4}, {zero_row, 4}, {value_not_finite, 4}, {overflow, 4}});
inline constexpr auto e02gcf = table_of("e02gcf", {{not_unique, 1}, {stopped_by_rounding, 2},
    {degree, 3}, {equation_count, 3}, {leading_dimension, 3}, {value_not_finite, 3},
    {overflow, 3}});
inline constexpr auto e02jdf = table_of("e02jdf", {{point_count, 2}, {local_minimum, 4},
    {local_maximum, 5}, {cell_count, 6, 7}, {array_length, 8}, {options_damaged, 9},
    {value_not_finite, 11}, {overflow, 11}, {all_equal, 12}, {coordinate_not_finite, 12},
    {radial_function, 20}, {starting_degree, 21}});
inline constexpr auto e02jef = table_of("e02jef", {{point_count, 2}, {options_damaged, 9},
    {fit_damaged, 10}, {outside_domain, 13, 14}});
inline constexpr auto e02jff = table_of("e02jff", {{point_count, 2, 3}, {options_damaged, 9},
    {fit_damaged, 10}, {outside_domain, 13, 14}});
inline constexpr auto e02raf = table_of("e02raf", {{degree, 1}, {array_length, 1}, {singular, 2},
    {value_not_finite, 2}, {overflow, 2}});
inline constexpr auto e02rbf = table_of("e02rbf", {{pole, 1}, {overflow, 1}, {degree, 2},
    {zero_factor, 2}, {value_not_finite, 2}});
inline constexpr auto e02zaf = table_of("e02zaf", {{knots_out_of_order, 1}, {knot_count, 2},
    {point_count, 2}, {array_length, 2}, {coordinate_not_finite, 2}});
inline constexpr auto e02zkf = table_of("e02zkf", {{unknown_option, 11}, {missing_equals, 12},
    {not_a_number, 13}, {unknown_routine, 14}, {integer_out_of_range, 15}, {real_out_of_range, 16},
    {word_not_allowed, 17}, {options_damaged, 21}, {iopts_length, 31}, {opts_length, 51}});
inline constexpr auto e02zlf = table_of("e02zlf", {{unknown_option, 11}, {answer_truncated, 41},
    {options_damaged, 61}});
inline constexpr auto e04abf = table_of("e04abf", {{parameter_range, 1}, {step_limit, 2},
    {value_not_finite, 2}});
inline constexpr auto f01aaf = table_of("f01aaf", {{singular, 1}, {value_not_finite, 1},
    {equation_count, 2}, {leading_dimension, 2}});
inline constexpr auto f04aef = table_of("f04aef", {{singular, 1}, {value_not_finite, 1},
    {no_convergence, 2}, {equation_count, 3}, {leading_dimension, 3}});
inline constexpr auto f04atf = table_of("f04atf", {{singular, 1}, {value_not_finite, 1},
    {no_convergence, 2}, {equation_count, 3}, {leading_dimension, 3}});
inline constexpr auto g05kff = table_of("g05kff", {{generator, 1}, {parameter_range, 3},
    {value_count, 4}, {array_length, 6}});
inline constexpr auto g05saf = table_of("g05saf", {{value_count, 1}, {integers_damaged, 2}});
inline constexpr auto m01anf = table_of("m01anf", {{index_range, 1}});
inline constexpr auto m01caf = table_of("m01caf", {{index_range, 1}, {bad_enumerator, 2}});
inline constexpr auto m01daf = table_of("m01daf", {{index_range, 1}, {bad_enumerator, 2}});
inline constexpr auto m01eaf = table_of("m01eaf", {{index_range, 1}, {rank_out_of_range, 2},
    {rank_repeated, 3}});
inline constexpr auto m01zaf = table_of("m01zaf", {{index_range, 1}, {rank_out_of_range, 2},
    {rank_repeated, 3}});
inline constexpr auto s13aaf = table_of("s13aaf", {{pole, 1}, {argument_too_negative, 2}});
inline constexpr auto s14aaf = table_of("s14aaf", {{argument_too_large, 1},
    {argument_too_negative, 2}, {argument_near_zero, 3}, {pole, 4}});
inline constexpr auto s14abf = table_of("s14abf", {{argument_not_positive, 1},
    {argument_too_large, 2}});
inline constexpr auto s17acf = table_of("s17acf", {{argument_too_large, 1},
    {argument_not_positive, 2}});
inline constexpr auto s17adf = table_of("s17adf", {{argument_too_large, 1},
    {argument_not_positive, 2}, {argument_near_zero, 3}});
inline constexpr auto s17aef = table_of("s17aef", {{argument_too_large, 1}});
inline constexpr auto s17aff = table_of("s17aff", {{argument_too_large, 1}});
inline constexpr auto s18acf = table_of("s18acf", {{argument_not_positive, 1}});
inline constexpr auto s18adf = table_of("s18adf", {{argument_not_positive, 1},
    {argument_near_zero, 2}});
inline constexpr auto s18aef = table_of("s18aef", {{argument_too_large, 1}});
inline constexpr auto s18aff = table_of("s18aff", {{argument_too_large, 1}});
inline constexpr auto x04caf = table_of("x04caf", {{matrix_shape, 1}, {bad_enumerator, 1},
    {matrix_diagonal, 2}, {array_length, 3}});
inline constexpr auto x04cbf = table_of("x04cbf", {{matrix_shape, 1}, {bad_enumerator, 1},
    {matrix_diagonal, 2}, {array_length, 3}, {format_too_long, 4}, {bad_format, 5}, {label_kind, 6},
    {page_too_narrow, 7}});
// clang-format on

}  // namespace knotwork::abi::codes
