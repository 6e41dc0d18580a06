// Written by scripts/generate from the table in routines/.
#pragma once

#include "abi/common/codes.h"
#include "nag_errlist.h"

namespace knotwork::abi::codes {

using enum Cause;

// clang-format off
inline constexpr auto e01aac = table_of("e01aac", {{point_count, NE_INT},
    {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}});
inline constexpr auto e01abc = table_of("e01abc", {{outside_domain, NE_REAL}, {point_count, NE_INT},
    {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}});
inline constexpr auto e01aec = table_of("e01aec", {{point_count, NE_INT}, {array_length, NE_INT},
    {derivative_order, NE_INT_ARRAY}, {empty_domain, NE_REAL_2}, {condition_outside, NE_REAL_ARRAY},
    {equal_nodes, NE_REAL_ARRAY}, {coordinate_not_finite, NE_REAL_ARRAY},
    {value_not_finite, NE_BAD_PARAM}, {singular, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM},
    {no_convergence, NE_NOT_ACC}, {diverged, NE_ITER_FAIL_CONV}});
inline constexpr auto e01bac = table_of("e01bac", {{point_count, NE_INT_ARG_LT},
    {array_length, NE_INT_ARG_LT}, {coordinates_out_of_order, NE_NOT_STRICTLY_INCREASING},
    {coordinate_not_finite, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {singular, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}});
inline constexpr auto e01bec = table_of("e01bec", {{point_count, NE_INT_ARG_LT},
    {coordinates_out_of_order, NE_NOT_MONOTONIC}, {coordinate_not_finite, NE_BAD_PARAM},
    {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}});
inline constexpr auto e01bfc = table_of("e01bfc", {{point_count, NE_INT_ARG_LT},
    {coordinates_out_of_order, NE_NOT_MONOTONIC}, {coordinate_not_finite, NE_BAD_PARAM},
    {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}, {value_count, NE_INT_ARG_LT},
    {point_not_finite, NE_BAD_PARAM}, {extrapolation, NW_EXTRAPOLATE}});
inline constexpr auto e01bgc = table_of("e01bgc", {{point_count, NE_INT_ARG_LT},
    {coordinates_out_of_order, NE_NOT_MONOTONIC}, {coordinate_not_finite, NE_BAD_PARAM},
    {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}, {value_count, NE_INT_ARG_LT},
    {point_not_finite, NE_BAD_PARAM}, {extrapolation, NW_EXTRAPOLATE}});
inline constexpr auto e01bhc = table_of("e01bhc", {{point_count, NE_INT_ARG_LT},
    {coordinates_out_of_order, NE_NOT_MONOTONIC}, {coordinate_not_finite, NE_BAD_PARAM},
    {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM},
    {extrapolation, NW_INTERVAL_EXTRAPOLATE}});
inline constexpr auto e01cec = table_of("e01cec", {{point_count, NE_INT},
    {parameter_range, NE_REAL}, {equal_nodes, NE_REAL_ARRAY}, {outside_domain, NE_REAL_ARRAY},
    {coordinate_not_finite, NE_REAL_ARRAY}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}});
inline constexpr auto e01cfc = table_of("e01cfc", {{reals_damaged, NE_INITIALIZATION},
    {point_count, NE_BAD_PARAM}, {point_not_finite, NE_BAD_PARAM}});
inline constexpr auto e01dac = table_of("e01dac", {{point_count, NE_INT_ARG_LT},
    {coordinates_out_of_order, NE_NOT_STRICTLY_INCREASING}, {coordinate_not_finite, NE_BAD_PARAM},
    {singular, NE_DATA_ILL_CONDITIONED}, {overflow, NE_DATA_ILL_CONDITIONED},
    {value_not_finite, NE_BAD_PARAM}});
inline constexpr auto e01eac = table_of("e01eac", {{point_count, NE_INT},
    {flat_nodes, NE_ALL_DATA_COLLINEAR}, {equal_nodes, NE_DATA_NOT_UNIQUE},
    {coordinate_not_finite, NE_BAD_PARAM}});
inline constexpr auto e01ebc = table_of("e01ebc", {{point_count, NE_INT}, {value_count, NE_INT},
    {point_not_finite, NE_BAD_PARAM}, {mesh_damaged, NE_TRIANG_INVALID}, {overflow, NE_BAD_PARAM},
    {extrapolation, NW_VALUE_EXTRAPOLATED}});
inline constexpr auto e01rac = table_of("e01rac", {{point_count, NE_INT},
    {equal_nodes, NE_REAL_ARRAY}, {coordinate_not_finite, NE_REAL_ARRAY},
    {no_fraction, NE_CONT_FRAC}, {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}});
inline constexpr auto e01rbc = table_of("e01rbc", {{pole, NE_POLE_PRESENT},
    {overflow, NE_POLE_PRESENT}, {degree, NE_INT}, {value_not_finite, NE_BAD_PARAM}});
inline constexpr auto e01sjc = table_of("e01sjc", {{point_count, NE_INT},
    {flat_nodes, NE_ALL_DATA_COLLINEAR}, {equal_nodes, NE_DATA_NOT_UNIQUE},
    {coordinate_not_finite, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}});
inline constexpr auto e01skc = table_of("e01skc", {{point_count, NE_INT},
    {mesh_damaged, NE_TRIANG_INVALID}, {point_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM},
    {extrapolation, NW_VALUE_EXTRAPOLATED}});
inline constexpr auto e01sgc = table_of("e01sgc", {{point_count, NE_INT}, {count_too_large, NE_INT},
    {neighbour_count, NE_INT_2}, {equal_nodes, NE_DATA_NOT_UNIQUE},
    {coordinate_not_finite, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}, {flat_nodes, NE_ALL_DATA_COLLINEAR}});
inline constexpr auto e01shc = table_of("e01shc", {{point_count, NE_INT}, {count_too_large, NE_INT},
    {value_count, NE_INT}, {point_not_finite, NE_BAD_PARAM}, {integers_damaged, NE_INVALID_ARRAY},
    {reals_damaged, NE_INVALID_ARRAY}, {overflow, NE_BAD_PARAM},
    {extrapolation, NE_BAD_INTERPOLANT}});
inline constexpr auto e01tgc = table_of("e01tgc", {{point_count, NE_INT}, {count_too_large, NE_INT},
    {neighbour_count, NE_INT_2}, {equal_nodes, NE_DUPLICATE_NODE},
    {coordinate_not_finite, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}, {flat_nodes, NE_DATA_COPLANAR}});
inline constexpr auto e01thc = table_of("e01thc", {{point_count, NE_INT}, {count_too_large, NE_INT},
    {value_count, NE_INT}, {point_not_finite, NE_BAD_PARAM}, {integers_damaged, NE_INT_ARRAY},
    {reals_damaged, NE_REAL_ARRAY}, {overflow, NE_BAD_PARAM}, {extrapolation, NE_BAD_POINT}});
inline constexpr auto e01tkc = table_of("e01tkc", {{point_count, NE_INT}, {count_too_large, NE_INT},
    {neighbour_count, NE_INT_2}, {equal_nodes, NE_DUPLICATE_NODE},
    {coordinate_not_finite, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}, {flat_nodes, NE_DATA_HYPERSURFACE}});
inline constexpr auto e01tlc = table_of("e01tlc", {{point_count, NE_INT}, {count_too_large, NE_INT},
    {value_count, NE_INT}, {point_not_finite, NE_BAD_PARAM}, {integers_damaged, NE_INT_ARRAY},
    {reals_damaged, NE_REAL_ARRAY}, {overflow, NE_BAD_PARAM}, {extrapolation, NE_BAD_POINT}});
inline constexpr auto e01tmc = table_of("e01tmc", {{point_count, NE_INT}, {count_too_large, NE_INT},
    {neighbour_count, NE_INT_2}, {equal_nodes, NE_DUPLICATE_NODE},
    {coordinate_not_finite, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}, {flat_nodes, NE_DATA_HYPERSURFACE}});
inline constexpr auto e01tnc = table_of("e01tnc", {{point_count, NE_INT}, {count_too_large, NE_INT},
    {value_count, NE_INT}, {point_not_finite, NE_BAD_PARAM}, {integers_damaged, NE_INT_ARRAY},
    {reals_damaged, NE_REAL_ARRAY}, {overflow, NE_BAD_PARAM}, {extrapolation, NE_BAD_POINT}});
inline constexpr auto e01zac = table_of("e01zac", {{dimension_count, NE_INT},
    {line_count, NE_INT_ARRAY}, {coordinates_out_of_order, NE_NOT_STRICTLY_INCREASING},
    {coordinate_not_finite, NE_NOT_STRICTLY_INCREASING}, {array_length, NE_INT_2},
    {outside_domain, NE_POINT_OUTSIDE_RECT}, {value_not_finite, NE_BAD_PARAM},
    {bad_enumerator, NE_BAD_PARAM}, {neighbour_count, NE_INT}, {parameter_range, NE_REAL},
    {count_changed, NE_INT_CHANGED}});
inline constexpr auto e01zmc = table_of("e01zmc", {{point_count, NE_INT}, {count_too_large, NE_INT},
    {neighbour_count, NE_INT_2}, {equal_nodes, NE_DUPLICATE_NODE},
    {coordinate_not_finite, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}, {flat_nodes, NE_DATA_HYPERSURFACE}});
inline constexpr auto e01znc = table_of("e01znc", {{point_count, NE_INT}, {count_too_large, NE_INT},
    {value_count, NE_INT}, {point_not_finite, NE_BAD_PARAM}, {integers_damaged, NE_INT_ARRAY},
    {reals_damaged, NE_REAL_ARRAY}, {overflow, NE_BAD_PARAM}, {extrapolation, NE_BAD_POINT}});
inline constexpr auto e02adc = table_of("e02adc", {{weight_not_positive, NE_WEIGHTS_NOT_POSITIVE},
    {coordinates_out_of_order, NE_NOT_NON_DECREASING},
    {coordinate_not_finite, NE_NOT_NON_DECREASING}, {all_equal, NE_NO_NORMALISATION},
    {point_count, NE_INT_ARG_LT}, {degree, NE_INT_ARG_LT}, {too_few_abscissae, NE_2_INT_ARG_GT},
    {value_not_finite, NE_BAD_PARAM}, {singular, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM},
    {leading_dimension, NE_2_INT_ARG_LT}});
inline constexpr auto e02aec = table_of("e02aec", {{outside_domain, NE_INVALID_XCAP},
    {degree, NE_INT_ARG_LT}, {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}});
inline constexpr auto e02afc = table_of("e02afc", {{point_count, NE_INT_ARG_LT},
    {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}});
inline constexpr auto e02agc = table_of("e02agc", {{bad_enumerator, NE_BAD_PARAM},
    {point_count, NE_INT}, {leading_dimension, NE_INT}, {array_length, NE_INT},
    {degree, NE_CONSTRAINT}, {derivative_order, NE_INT_ARRAY}, {empty_domain, NE_REAL_2},
    {condition_outside, NE_REAL_ARRAY}, {equal_nodes, NE_REAL_ARRAY},
    {coordinate_not_finite, NE_REAL_ARRAY}, {outside_domain, NE_REAL_ARRAY},
    {coordinates_out_of_order, NE_NOT_MONOTONIC}, {too_few_abscissae, NE_INT_3},
    {value_not_finite, NE_BAD_PARAM}, {singular, NE_ILL_CONDITIONED},
    {overflow, NE_ILL_CONDITIONED}});
inline constexpr auto e02ahc = table_of("e02ahc", {{degree, NE_INT}, {stride, NE_INT},
    {array_length, NE_INT}, {empty_domain, NE_REAL_2}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}});
inline constexpr auto e02ajc = table_of("e02ajc", {{degree, NE_INT}, {stride, NE_INT},
    {array_length, NE_INT}, {empty_domain, NE_REAL_2}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}});
inline constexpr auto e02akc = table_of("e02akc", {{degree, NE_INT}, {stride, NE_INT},
    {array_length, NE_INT}, {empty_domain, NE_REAL_2}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}, {outside_domain, NE_REAL_3}});
inline constexpr auto e02alc = table_of("e02alc", {{point_count, NE_INT}, {degree, NE_INT},
    {degree_too_high, NE_INT_2}, {coordinates_out_of_order, NE_NOT_STRICTLY_INCREASING},
    {coordinate_not_finite, NE_NOT_STRICTLY_INCREASING}, {value_not_finite, NE_BAD_PARAM},
    {singular, NE_BAD_PARAM}});
inline constexpr auto e02bac = table_of("e02bac", {{knots_out_of_order, NE_NOT_INCREASING},
    {knot_outside_data, NE_KNOTS_OUTSIDE_DATA_INTVL},
    {weight_not_positive, NE_WEIGHTS_NOT_POSITIVE}, {coordinates_out_of_order, NE_NOT_INCREASING},
    {coordinate_not_finite, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}, {knot_count, NE_INT_ARG_LT}, {point_count, NE_INT_ARG_LT},
    {too_few_abscissae, NE_KNOTS_DISTINCT_ABSCI_COND}, {all_equal, NE_KNOTS_DISTINCT_ABSCI_COND},
    {b_spline_without_point, NE_SW_COND_FAIL}, {singular, NE_SW_COND_FAIL}});
inline constexpr auto e02bbc = table_of("e02bbc", {{outside_domain, NE_ABSCI_OUTSIDE_KNOT_INTVL},
    {empty_domain, NE_ABSCI_OUTSIDE_KNOT_INTVL}, {knot_count, NE_INT_ARG_LT},
    {spline_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}});
inline constexpr auto e02bcc = table_of("e02bcc", {{knot_count, NE_INT_ARG_LT},
    {spline_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}, {bad_enumerator, NE_BAD_PARAM},
    {empty_domain, NE_SPLINE_RANGE_INVALID}, {outside_domain, NE_ABSCI_OUTSIDE_KNOT_INTVL}});
inline constexpr auto e02bdc = table_of("e02bdc", {{knot_count, NE_INT_ARG_LT},
    {knots_out_of_order, NE_KNOTS_CONS}, {empty_domain, NE_KNOTS_CONS},
    {end_knots_differ, NE_KNOTS_CONS}, {spline_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}});
inline constexpr auto e02bec = table_of("e02bec", {{point_count, NE_INT_ARG_LT},
    {knot_count, NE_INT_ARG_LT}, {array_length, NE_INT_ARG_LT}, {smoothing_factor, NE_REAL_ARG_LT},
    {too_few_knots_to_interpolate, NE_SF_D_K_CONS}, {start_mode, NE_BAD_PARAM},
    {coordinate_not_finite, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {singular, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}, {no_earlier_call, NE_ENUMTYPE_WARM},
    {weight_not_positive, NE_WEIGHTS_NOT_POSITIVE},
    {coordinates_out_of_order, NE_NOT_STRICTLY_INCREASING}, {knot_limit, NE_NUM_KNOTS_1D_GT},
    {no_convergence, NE_SPLINE_COEFF_CONV}});
inline constexpr auto e02bfc = table_of("e02bfc", {{some_points_skipped, NW_SOME_SOLUTIONS},
    {outside_domain, NE_ABSCI_OUTSIDE_KNOT_INTVL}, {start_mode, NE_BAD_PARAM},
    {bad_enumerator, NE_BAD_PARAM}, {count_changed, NE_INT_CHANGED}, {knot_count, NE_INT},
    {empty_domain, NE_SPLINE_RANGE_INVALID}, {spline_not_finite, NE_BAD_PARAM},
    {value_count, NE_INT}, {leading_dimension, NE_INT_2}, {array_length, NE_INT_2}});
inline constexpr auto e02cac = table_of("e02cac", {{degree, NE_INT}, {factor_degree, NE_INT_2},
    {line_count, NE_INT_3}, {point_count, NE_INT_ARRAY}, {empty_domain, NE_REAL_ARRAY},
    {outside_domain, NE_REAL_ARRAY},
    {coordinates_out_of_order, NE_NOT_NON_DECREASING, NE_NOT_STRICTLY_INCREASING},
    {coordinate_not_finite, NE_NOT_NON_DECREASING, NE_NOT_STRICTLY_INCREASING},
    {too_little_weight, NE_NON_ZERO_WEIGHTS}, {value_not_finite, NE_BAD_PARAM},
    {singular, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}, {zero_factor, NE_REAL_ARRAY}});
inline constexpr auto e02cbc = table_of("e02cbc", {{index_range, NE_INT_2}, {degree, NE_INT_2},
    {array_length, NE_INT_2}, {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM},
    {empty_domain, NE_REAL_2}, {outside_domain, NE_REAL_ARRAY, NE_REAL_2}});
inline constexpr auto e02dac = table_of("e02dac", {{knots_out_of_order, NE_KNOTS_CONS},
    {knot_outside_data, NE_KNOTS_CONS}, {coordinate_not_finite, NE_BAD_PARAM},
    {knots_coincide, NE_KNOTS_COINCIDE}, {all_equal, NE_KNOTS_COINCIDE},
    {panel_lists, NE_PANEL_ORDER}, {point_count, NE_INT}, {array_length, NE_INT},
    {knot_count, NE_CONSTRAINT}, {too_little_weight, NE_WEIGHT_ZERO},
    {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}});
inline constexpr auto e02dcc = table_of("e02dcc", {{point_count, NE_INT_ARG_LT},
    {knot_count, NE_INT_ARG_LT}, {array_length, NE_INT_ARG_LT}, {smoothing_factor, NE_REAL_ARG_LT},
    {too_few_knots_to_interpolate, NE_SF_D_K_CONS}, {start_mode, NE_BAD_PARAM},
    {value_not_finite, NE_BAD_PARAM}, {singular, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM},
    {no_earlier_call, NE_ENUMTYPE_WARM}, {coordinates_out_of_order, NE_NOT_STRICTLY_INCREASING},
    {coordinate_not_finite, NE_BAD_PARAM}, {knot_limit, NE_NUM_KNOTS_2D_GT_RECT},
    {no_convergence, NE_SPLINE_COEFF_CONV}});
inline constexpr auto e02ddc = table_of("e02ddc", {{knot_count, NE_INT_ARG_LT},
    {array_length, NE_INT_ARG_LT}, {point_count, NE_NON_ZERO_WEIGHTS},
    {too_little_weight, NE_NON_ZERO_WEIGHTS}, {smoothing_factor, NE_REAL_ARG_LE},
    {start_mode, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {coordinate_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM},
    {no_earlier_call, NE_ENUMTYPE_WARM}, {all_equal, NE_ALL_ELEMENTS_EQUAL},
    {knot_limit, NE_NUM_KNOTS_2D_GT_SCAT}, {too_many_coefficients, NE_NUM_COEFF_GT},
    {no_place_for_knot, NE_NO_ADDITIONAL_KNOTS}, {no_convergence, NE_SPLINE_COEFF_CONV}});
inline constexpr auto e02dec = table_of("e02dec", {{point_count, NE_INT_ARG_LT},
    {knot_count, NE_INT_ARG_LT}, {knots_out_of_order, NE_NOT_INCREASING},
    {empty_domain, NE_END_KNOTS_CONS}, {spline_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM},
    {outside_domain, NE_POINT_OUTSIDE_RECT}});
inline constexpr auto e02dfc = table_of("e02dfc", {{point_count, NE_INT_ARG_LT},
    {knot_count, NE_INT_ARG_LT}, {knots_out_of_order, NE_NOT_INCREASING},
    {empty_domain, NE_END_KNOTS_CONS}, {spline_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM},
    {coordinates_out_of_order, NE_NOT_STRICTLY_INCREASING}, {outside_domain, NE_KNOTS_COORD_CONS}});
inline constexpr auto e02dhc = table_of("e02dhc", {{derivative_order, NE_INT},
    {point_count, NE_INT}, {knot_count, NE_INT},
    {coordinates_out_of_order, NE_NOT_STRICTLY_INCREASING}, {knots_out_of_order, NE_NOT_INCREASING},
    {empty_domain, NE_END_KNOTS_CONS}, {spline_not_finite, NE_BAD_PARAM}});
inline constexpr auto e02gac = table_of("e02gac", {{not_unique, NE_NON_UNIQUE},
    {stopped_by_rounding, NE_TERMINATION_FAILURE}, {degree, NE_INT}, {equation_count, NE_INT_2},
    {leading_dimension, NE_INT_2}, {bad_enumerator, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}});
inline constexpr auto e02gcc = table_of("e02gcc", {{not_unique, NE_NON_UNIQUE},
    {stopped_by_rounding, NE_TERMINATION_FAILURE}, {degree, NE_INT}, {equation_count, NE_INT_2},
    {leading_dimension, NE_INT_2}, {bad_enumerator, NE_BAD_PARAM}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}});
inline constexpr auto e02jdc = table_of("e02jdc", {{point_count, NE_INT}, {local_minimum, NE_INT_2},
    {local_maximum, NE_INT}, {cell_count, NE_INT}, {array_length, NE_INT},
    {options_damaged, NE_INITIALIZATION}, {value_not_finite, NE_BAD_PARAM},
    {overflow, NE_BAD_PARAM}, {all_equal, NE_ALL_ELEMENTS_EQUAL},
    {coordinate_not_finite, NE_BAD_PARAM}, {radial_function, NE_INVALID_VALUE},
    {starting_degree, NE_INVALID_VALUE}});
inline constexpr auto e02jec = table_of("e02jec", {{point_count, NE_INT},
    {options_damaged, NE_INITIALIZATION}, {fit_damaged, NE_INVALID_SPLINE},
    {outside_domain, NE_POINT_OUTSIDE_RECT}});
inline constexpr auto e02jfc = table_of("e02jfc", {{point_count, NE_INT},
    {options_damaged, NE_INITIALIZATION}, {fit_damaged, NE_INVALID_SPLINE},
    {outside_domain, NE_POINT_OUTSIDE_RECT}});
inline constexpr auto e02rac = table_of("e02rac", {{degree, NE_INT_2}, {array_length, NE_INT_2},
    {singular, NE_DEGENERATE}, {value_not_finite, NE_BAD_PARAM}, {overflow, NE_BAD_PARAM}});
inline constexpr auto e02rbc = table_of("e02rbc", {{pole, NE_POLE_PRESENT},
    {overflow, NE_POLE_PRESENT}, {degree, NE_INT}, {zero_factor, NE_INT_ARRAY},
    {value_not_finite, NE_BAD_PARAM}});
inline constexpr auto e02zac = table_of("e02zac", {{knots_out_of_order, NE_NOT_NON_DECREASING},
    {knot_count, NE_INT}, {point_count, NE_INT}, {array_length, NE_INT},
    {coordinate_not_finite, NE_BAD_PARAM}});
inline constexpr auto e02zkc = table_of("e02zkc", {{unknown_option, NE_INVALID_OPTION},
    {missing_equals, NE_INVALID_FORMAT}, {not_a_number, NE_INVALID_FORMAT},
    {unknown_routine, NE_NOT_FUN_NAME}, {integer_out_of_range, NE_INVALID_VALUE},
    {real_out_of_range, NE_INVALID_VALUE}, {word_not_allowed, NE_INVALID_VALUE},
    {options_damaged, NE_INVALID_OPTION}, {iopts_length, NE_INT}, {opts_length, NE_INT}});
inline constexpr auto e02zlc = table_of("e02zlc", {{unknown_option, NE_INVALID_OPTION},
    {answer_truncated, NW_TRUNCATED}, {options_damaged, NE_INVALID_OPTION},
    {array_length, NE_INT}});
inline constexpr auto f16jnc = table_of("f16jnc", {{value_count, NE_INT}, {stride, NE_INT}});
inline constexpr auto f16jpc = table_of("f16jpc", {{value_count, NE_INT}, {stride, NE_INT}});
inline constexpr auto g05kfc = table_of("g05kfc", {{generator, NE_BAD_PARAM},
    {parameter_range, NE_INT_ARRAY}, {value_count, NE_INT}, {array_length, NE_INT}});
inline constexpr auto g05sac = table_of("g05sac", {{value_count, NE_INT},
    {integers_damaged, NE_INVALID_STATE}});
inline constexpr auto m01cac = table_of("m01cac", {{index_range, NE_INT_ARG_LT},
    {count_too_large, NE_INT_ARG_GT}, {bad_enumerator, NE_BAD_PARAM}});
inline constexpr auto s13aac = table_of("s13aac", {{pole, NE_REAL_ARG_LE},
    {argument_too_negative, NE_REAL_ARG_LE}});
inline constexpr auto s14aac = table_of("s14aac", {{argument_too_large, NE_REAL_ARG_GT},
    {argument_too_negative, NE_REAL_ARG_LT}, {argument_near_zero, NE_REAL_ARG_TOO_SMALL},
    {pole, NE_REAL_ARG_NEG_INT}});
inline constexpr auto s14abc = table_of("s14abc", {{argument_not_positive, NE_REAL_ARG_LE},
    {argument_too_large, NE_REAL_ARG_GT}});
inline constexpr auto s17acc = table_of("s17acc", {{argument_too_large, NE_REAL_ARG_GT},
    {argument_not_positive, NE_REAL_ARG_LE}});
inline constexpr auto s17adc = table_of("s17adc", {{argument_too_large, NE_REAL_ARG_GT},
    {argument_not_positive, NE_REAL_ARG_LE}, {argument_near_zero, NE_REAL_ARG_TOO_SMALL}});
inline constexpr auto s17aec = table_of("s17aec", {{argument_too_large, NE_REAL_ARG_GT}});
inline constexpr auto s17afc = table_of("s17afc", {{argument_too_large, NE_REAL_ARG_GT}});
inline constexpr auto s18acc = table_of("s18acc", {{argument_not_positive, NE_REAL_ARG_LE}});
inline constexpr auto s18adc = table_of("s18adc", {{argument_not_positive, NE_REAL_ARG_LE},
    {argument_near_zero, NE_REAL_ARG_TOO_SMALL}});
inline constexpr auto s18aec = table_of("s18aec", {{argument_too_large, NE_REAL_ARG_GT}});
inline constexpr auto s18afc = table_of("s18afc", {{argument_too_large, NE_REAL_ARG_GT}});
inline constexpr auto x04cac = table_of("x04cac", {{matrix_shape, NE_BAD_PARAM},
    {bad_enumerator, NE_BAD_PARAM}, {matrix_diagonal, NE_BAD_PARAM}, {array_length, NE_INT_2},
    {file_not_written, NE_NOT_WRITE_FILE}});
inline constexpr auto x04cbc = table_of("x04cbc", {{matrix_shape, NE_BAD_PARAM},
    {bad_enumerator, NE_BAD_PARAM}, {matrix_diagonal, NE_BAD_PARAM}, {array_length, NE_INT_2},
    {file_not_written, NE_NOT_WRITE_FILE}, {bad_format, NE_INVALID_FORMAT},
    {label_kind, NE_BAD_PARAM}, {page_too_narrow, NE_COL_WIDTH}});
// clang-format on

}  // namespace knotwork::abi::codes
