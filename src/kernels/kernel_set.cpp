// Compiled once for each instruction set.
#include "kernels/arrays/rows.h"
#include "kernels/arrays/scans.h"
#include "kernels/arrays/searches.h"
#include "kernels/band/band.h"
#include "kernels/band/cholesky.h"
#include "kernels/bicubic/evaluation.h"
#include "kernels/curve/moments.h"
#include "kernels/curve/monotone.h"
#include "kernels/curve/splines.h"
#include "kernels/grid/grid.h"
#include "kernels/kernels.h"
#include "kernels/one_point/one_point.h"
#include "kernels/polynomial/chebyshev.h"
#include "kernels/scattered/moments.h"
#include "kernels/scattered/panels.h"
#include "kernels/shepard/blend.h"
#include "kernels/two_stage/c1_values.h"
#include "kernels/two_stage/local_fits.h"
#include "kernels/two_stage/neighbours.h"
#include "kernels/two_stage/patch_values.h"
#include "kernels/two_stage/radial.h"

namespace knotwork::kernels::KNOTWORK_ISA {

extern const KernelSet kernel_set;
constinit const KernelSet kernel_set = {
    ArrayKernels{
        .extent = extent,
        .weighted_extent = weighted_extent,
        .is_ascending = is_ascending,
        .least_step = least_step,
        .count_breaks = count_breaks,
        .count_even_breaks = count_even_breaks,
        .dot = dot,
        .add_squares = add_squares,
        .combine_rows = combine_rows,
        .project_out = project_out,
        .transpose = transpose,
    },
    BandKernels{
        .reflect_group = reflect_group,
        .claim_group = claim_group,
        .rotate_row = rotate_row,
        .subtract_rows = subtract_rows,
        .factor_group = factor_group,
        .substitute_forward = substitute_forward,
        .substitute_back = substitute_back,
    },
    BicubicKernels{
        .bicubic_derivative_at = {{bicubic_at<0, 0>, bicubic_at<0, 1>, bicubic_at<0, 2>},
                                  {bicubic_at<1, 0>, bicubic_at<1, 1>, bicubic_at<1, 2>},
                                  {bicubic_at<2, 0>, bicubic_at<2, 1>, bicubic_at<2, 2>}},
        .evaluate_bicubic = evaluate_bicubic,
        .tensor_sum = tensor_sum,
        .evaluate_curve = evaluate_curve,
    },
    CurveKernels{
        .basis_moments = basis_moments,
        .value_moments = value_moments,
        .weighted_moments = weighted_moments,
        .cubic_residual = cubic_residual,
        .tabulate_cubic_basis = tabulate_cubic_basis,
        .evaluate_spline = evaluate_spline,
        .evaluate_hermite_curve = evaluate_hermite_curve,
        .monotone_slopes = monotone_slopes,
    },
    GridKernels{
        .solve_rows = solve_rows,
        .rotate_through = rotate_through,
        .mix_rows = mix_rows,
        .add_squared_errors = add_squared_errors,
        .add_thin_errors = add_thin_errors,
    },
    one_point_kernels<double>,
    PolynomialKernels{
        .series_at = series_at,
        .evaluate_chebyshev = evaluate_chebyshev,
        .reduce_chebyshev = reduce_chebyshev,
    },
    ScatteredKernels{
        .reduce_pieces = reduce_pieces,
        .change_basis = change_basis,
        .residual_moments = residual_moments,
        .add_panel_moments = add_panel_moments,
        .series_residuals = series_residuals,
        .panel_series = panel_series,
        .spread_residuals = spread_residuals,
        .shift_moments = shift_moments,
        .add_strip_products = add_strip_products,
    },
    ShepardKernels{
        .blend = blend,
    },
    TwoStageKernels{
        .find_nearer = find_nearer,
        .nth_square_distance = nth_square_distance,
        .fit_locally = fit_locally,
        .square_distances = square_distances,
        .radial_values = radial_values,
        .evaluate_hermite = {evaluate_c1, evaluate_patches<2>, evaluate_patches<3>},
        .evaluate_hermite_grid = {evaluate_c1_grid, evaluate_patch_grid<2>, evaluate_patch_grid<3>},
    },
    one_point_kernels<float>,
    KNOTWORK_ISA_NAME,
};

}  // namespace knotwork::kernels::KNOTWORK_ISA
