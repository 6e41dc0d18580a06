#include "abi/pda/pda.h"
#include "function/spline/float_surface.h"

using namespace knotwork;
using namespace knotwork::abi;

void pda_bispev_(const float* tx, const int* nx, const float* ty, const int* ny, const float* c,
                 const int* kx, const int* ky, const float* x, const int* mx, const float* y,
                 const int* my, float* z, float* /*wrk*/, const int* lwrk, int* /*iwrk*/,
                 const int* kwrk, int* ier) {
  *ier = pda::run([&] {
    if (!pda::is_degree(*kx) || !pda::is_degree(*ky) || *mx < 1 || *my < 1)
      return pda::invalid_input;
    const Index x_order = *kx + 1;
    const Index y_order = *ky + 1;
    if (*nx < 2 * x_order || *ny < 2 * y_order ||
        (*nx - x_order) * (*ny - y_order) > pda::largest_int ||
        Index{*mx} * *my > pda::largest_int || *lwrk < *mx * x_order + *my * y_order ||
        *kwrk < Index{*mx} + *my) {
      return pda::invalid_input;
    }
    const FloatSurface surface = {{std::span(tx, *nx), std::span(ty, *ny)}, {*kx, *ky}, c};
    const bool done = evaluate_grid(surface, {std::span(x, *mx), std::span(y, *my)}, z);
    return done ? 0 : pda::invalid_input;
  });
}
