#include "abi/common/lengths.h"
#include "abi/pda/pda.h"
#include "abi/routines/bicubic/narrow_surface.h"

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
        Index{*mx} * *my > pda::largest_int ||
        lengths::pda_bispev::lwrk(*kx, *ky, *mx, *my).check(*lwrk) ||
        lengths::pda_bispev::kwrk(*mx, *my).check(*kwrk)) {
      return pda::invalid_input;
    }
    const NarrowSurface surface = {{std::span(tx, *nx), std::span(ty, *ny)}, {*kx, *ky}, c};
    const bool done = surface.evaluate({std::span(x, *mx), std::span(y, *my)}, z);
    return done ? 0 : pda::invalid_input;
  });
}
