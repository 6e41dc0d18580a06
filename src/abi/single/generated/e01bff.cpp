// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/quick_paths.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01bff_(const Integer* n, const float x[], const float f[], const float d[], const Integer* m,
    const float px[], float pf[], Integer* ifail) {
  if (quick_path::e01bff(n, x, f, d, m, px, pf, ifail)) return;
  convert(codes::e01bff, ifail, [&](Conversion& call) {
    call.expect({Size(*n), Size(*n), Size(*n), Size(*m), Size(*m)});
    auto* const wide_x = call.input(x, Size(*n), Part{1, Size(*n)});
    auto* const wide_f = call.input(f, Size(*n), Part{1, Size(*n)});
    auto* const wide_d = call.input(d, Size(*n), Part{1, Size(*n)});
    auto* const wide_px = call.input(px, Size(*m), Part{1, Size(*m)});
    auto* const wide_pf = call.output("pf", pf, Size(*m), Part(), Part{1, 1});
    knotwork_wide_e01bff_(n, wide_x, wide_f, wide_d, m, wide_px, wide_pf, call.ifail());
    call.written_whole(wide_pf, Part{1, Size(*m)});
  });
}
