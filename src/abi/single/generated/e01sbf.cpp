// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/quick_paths.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01sbf_(const Integer* m, const float x[], const float y[], const float f[],
    const Integer triang[], const float grads[], const float* px, const float* py, float* pf,
    Integer* ifail) {
  if (quick_path::e01sbf(m, x, y, f, triang, grads, px, py, pf, ifail)) return;
  convert(codes::e01sbf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), 2*Size(*m), 1, 1, 1});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_f = call.input(f, Size(*m), Part{1, Size(*m)});
    auto* const wide_grads = call.input(grads, 2*Size(*m), Part{1, 2*Size(*m)});
    auto* const wide_px = call.input(px, 1, Part{1, 1});
    auto* const wide_py = call.input(py, 1, Part{1, 1});
    auto* const wide_pf = call.output("pf", pf, 1, Part(), Part{1, 1});
    knotwork_wide_e01sbf_(m, wide_x, wide_y, wide_f, triang, wide_grads, wide_px, wide_py, wide_pf,
        call.ifail());
  });
}
