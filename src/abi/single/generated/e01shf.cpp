// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01shf_(const Integer* m, const float x[], const float y[], const float f[],
    const Integer iq[], const Integer* liq, const float rq[], const Integer* lrq, const Integer* n,
    const float u[], const float v[], float q[], float qx[], float qy[], Integer* ifail) {
  convert(codes::e01shf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), least(6*Size(*m)+5, Size(*lrq)), Size(*n), Size(*n),
        Size(*n), Size(*n), Size(*n)});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_f = call.input(f, Size(*m), Part{1, Size(*m)});
    auto* const wide_rq = call.input(rq, least(6*Size(*m)+5, Size(*lrq)), Part{1, 6*Size(*m)+5});
    auto* const wide_u = call.input(u, Size(*n), Part{1, Size(*n)});
    auto* const wide_v = call.input(v, Size(*n), Part{1, Size(*n)});
    auto* const wide_q = call.output("q", q, Size(*n), Part(), Part{1, 1});
    auto* const wide_qx = call.output("qx", qx, Size(*n), Part(), Part{1, 1});
    auto* const wide_qy = call.output("qy", qy, Size(*n), Part(), Part{1, 1});
    knotwork_wide_e01shf_(m, wide_x, wide_y, wide_f, iq, liq, wide_rq, lrq, n, wide_u, wide_v,
        wide_q, wide_qx, wide_qy, call.ifail());
    call.written_whole(wide_q, Part{1, Size(*n)});
    call.written_whole(wide_qx, Part{1, Size(*n)});
    call.written_whole(wide_qy, Part{1, Size(*n)});
  });
}
