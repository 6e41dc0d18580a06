// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01sff_(const Integer* m, const float x[], const float y[], const float f[], const float* rnw,
    const float fnodes[], const float* px, const float* py, float* pf, Integer* ifail) {
  convert(codes::e01sff, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), 1, 5*Size(*m), 1, 1, 1});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_f = call.input(f, Size(*m), Part{1, Size(*m)});
    auto* const wide_rnw = call.input(rnw, 1, Part{1, 1});
    auto* const wide_fnodes = call.input(fnodes, 5*Size(*m), Part{1, 5*Size(*m)});
    auto* const wide_px = call.input(px, 1, Part{1, 1});
    auto* const wide_py = call.input(py, 1, Part{1, 1});
    auto* const wide_pf = call.output("pf", pf, 1, Part(), Part{1, 1});
    knotwork_wide_e01sff_(m, wide_x, wide_y, wide_f, wide_rnw, wide_fnodes, wide_px, wide_py,
        wide_pf, call.ifail());
  });
}
