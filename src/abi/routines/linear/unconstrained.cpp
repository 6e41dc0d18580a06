#include "abi/routines/linear/unconstrained.h"

#include "abi/routines/linear/systems.h"
#include "fit/linear/screening.h"
#include "linalg/scans.h"
#include "linalg/vectors.h"

namespace knotwork::abi {
namespace {

Status solve_and_store(const SystemCall& call, Norm norm, double usual_tolerance) {
  const LinearSystem<double> system = {
      call.a, call.equation_step, call.unknown_step, call.b, call.m, 0, call.n};
  const auto solution =
      solve_in_norm(system, rank_tolerance(call.tolerance, usual_tolerance), norm);
  if (!solution) return explain_bad_system(system, "a", "b");
  if (!suits_caller(solution->point, call.m)) return solution_overflows();
  const std::span<const double> residuals = solution->point.residuals.span();
  std::ranges::copy(solution->point.x, call.x);
  std::ranges::copy(residuals, call.b);
  *call.norm = norm == Norm::sum ? sum_of_magnitudes(residuals) : largest_magnitude(residuals);
  *call.rank = static_cast<Integer>(solution->rank);
  *call.iterations = static_cast<Integer>(std::min(solution->steps, longest_array));
  if (!solution->is_optimal) return stopped_by_rounding(solution->steps);
  if (solution->rank < call.n) {
    return Fault(Cause::not_unique,
                 "The solution is optimal, but not unique: the rank is {} for {} unknowns.",
                 solution->rank, call.n)
        .with_result();
  }
  if (!solution->may_have_ties) return success;
  return Fault(Cause::not_unique, "The solution is optimal, but may not be unique.").with_result();
}

}  // namespace

Status check_system_sizes(Index m, Count count, Index spare) {
  if (Status fault = check_count(Cause::degree, count, spare + 1)) return fault;
  if (m < count.value - spare) {
    return Fault(Cause::equation_count, "{} needs at least {} equations, but {}.", count,
                 count.value - spare, Count{"m", m});
  }
  return check_counts(Cause::equation_count, {Count{"m", m}, count}, 1);
}

Status SystemCall::minimise_sum() const {
  return solve_and_store(*this, Norm::sum, std::cbrt(machine_precision * machine_precision));
}

Status SystemCall::minimise_largest(double* relerr) const {
  const Status outcome = solve_and_store(*this, Norm::largest, 10 * machine_precision);
  if ((!outcome || outcome->has_result) && *relerr != 0) *relerr = 0;  // it may be a constant
  return outcome;
}

}  // namespace knotwork::abi
