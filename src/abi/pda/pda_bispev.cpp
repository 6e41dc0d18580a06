#include "abi/common/lengths.h"
#include "abi/pda/pda.h"
#include "abi/routines/bicubic/narrow_surface.h"

using namespace knotwork;
using namespace knotwork::abi;

namespace {

Fault too_many(const PerAxis<Count>& counts) {
  return {Cause::count_too_large, "{} and {} describe an array of more than {} elements.",
          counts[x_axis], counts[y_axis], pda::largest_int};
}

Status explain_failure(const NarrowSurface& surface, const NarrowCoordinates& grid) {
  for (const Axis axis : both_axes) {
    const Index count = std::ssize(surface.knots[axis]);
    const Buffer<double> t = pda::widened(surface.knots[axis].data(), count);
    const Array knots(axis == x_axis ? "tx" : "ty", t.data(), count);
    if (Status fault = check_knot_order(knots, {0, count})) return fault;
    if (const Index k = surface.degrees[axis]; t[k] == t[count - k - 1]) {
      return Fault(Cause::empty_domain, "{} and {}, but the domain between them must not be empty.",
                   knots.element(k), knots.element(count - k - 1));
    }
    const Buffer<double> lines = pda::widened(grid[axis].data(), std::ssize(grid[axis]));
    const Array abscissae(axis == x_axis ? "x" : "y", lines.data(), lines.size());
    if (Status fault = check_increasing(abscissae, Order::with_ties)) return fault;
  }
  return Fault(Cause::spline_not_finite, "A value is not finite, so neither is some element of {}.",
               Name{"c"});
}

}  // namespace

void pda_bispev_(const float* tx, const int* nx, const float* ty, const int* ny, const float* c,
                 const int* kx, const int* ky, const float* x, const int* mx, const float* y,
                 const int* my, float* z, float* /*wrk*/, const int* lwrk, int* /*iwrk*/,
                 const int* kwrk, int* ier) {
  *ier = pda::run("pda_bispev", nullptr, [&](int& /*code*/) -> Status {
    const PerAxis<Count> knots = {Count{"nx", *nx}, Count{"ny", *ny}};
    const PerAxis<Count> lines = {Count{"mx", *mx}, Count{"my", *my}};
    for (const Axis axis : both_axes) {
      const Count degree = axis == x_axis ? Count{"kx", *kx} : Count{"ky", *ky};
      if (Status fault = pda::check_degree(degree)) return fault;
      if (Status fault = check_at_least(Cause::point_count, lines[axis], 1)) return fault;
      if (Status fault = check_at_least(Cause::knot_count, knots[axis], 2 * degree.value + 2))
        return fault;
    }
    if (Index{*nx - *kx - 1} * (*ny - *ky - 1) > pda::largest_int) return too_many(knots);
    if (Index{*mx} * *my > pda::largest_int) return too_many(lines);
    if (Status fault = lengths::pda_bispev::lwrk(*kx, *ky, *mx, *my).check(*lwrk)) return fault;
    if (Status fault = lengths::pda_bispev::kwrk(*mx, *my).check(*kwrk)) return fault;
    const NarrowSurface surface = {{std::span(tx, *nx), std::span(ty, *ny)}, {*kx, *ky}, c};
    const NarrowCoordinates grid = {std::span(x, *mx), std::span(y, *my)};
    if (surface.evaluate(grid, z)) return success;
    return explain_failure(surface, grid);
  });
}
