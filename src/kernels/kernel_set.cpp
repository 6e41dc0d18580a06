// Compiled once for each instruction set.
#include "kernels/band.h"
#include "kernels/evaluation.h"
#include "kernels/grid.h"
#include "kernels/hermite.h"
#include "kernels/local_fits.h"
#include "kernels/moments.h"
#include "kernels/neighbours.h"
#include "kernels/panels.h"
#include "kernels/rows.h"
#include "kernels/scans.h"

namespace knotwork::kernels::KNOTWORK_ISA {

extern const KernelSet kernel_set;
constinit const KernelSet kernel_set = {
    .name = KNOTWORK_ISA_NAME,
    .extent = extent,
    .weighted_extent = weighted_extent,
    .is_ascending = is_ascending,
    .count_breaks = count_breaks,
    .count_even_breaks = count_even_breaks,
    .dot = dot,
    .add_squares = add_squares,
    .combine_rows = combine_rows,
    .transpose = transpose,
    .bicubic_at = bicubic_at,
    .evaluate_bicubic = evaluate_bicubic,
    .tabulate_cubic_basis = tabulate_cubic_basis,
    .evaluate_curve = evaluate_curve,
    .reduce_pieces = reduce_pieces,
    .change_basis = change_basis,
    .residual_moments = residual_moments,
    .reflect_group = reflect_group,
    .claim_group = claim_group,
    .rotate_row = rotate_row,
    .solve_rows = solve_rows,
    .rotate_through = rotate_through,
    .add_squared_errors = add_squared_errors,
    .basis_moments = basis_moments,
    .value_moments = value_moments,
    .find_nearer = find_nearer,
    .nth_square_distance = nth_square_distance,
    .fit_locally = fit_locally,
    .evaluate_hermite = evaluate_hermite,
    .evaluate_hermite_grid = evaluate_hermite_grid,
};

}  // namespace knotwork::kernels::KNOTWORK_ISA
