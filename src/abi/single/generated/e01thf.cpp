// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01thf_(const Integer* m, const float x[], const float y[], const float z[], const float f[],
    const Integer iq[], const Integer* liq, const float rq[], const Integer* lrq, const Integer* n,
    const float u[], const float v[], const float w[], float q[], float qx[], float qy[],
    float qz[], Integer* ifail) {
  convert(codes::e01thf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), Size(*m), least(10*Size(*m)+7, Size(*lrq)), Size(*n),
        Size(*n), Size(*n), Size(*n), Size(*n), Size(*n), Size(*n)});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_z = call.input(z, Size(*m), Part{1, Size(*m)});
    auto* const wide_f = call.input(f, Size(*m), Part{1, Size(*m)});
    auto* const wide_rq = call.input(rq, least(10*Size(*m)+7, Size(*lrq)), Part{1, 10*Size(*m)+7});
    auto* const wide_u = call.input(u, Size(*n), Part{1, Size(*n)});
    auto* const wide_v = call.input(v, Size(*n), Part{1, Size(*n)});
    auto* const wide_w = call.input(w, Size(*n), Part{1, Size(*n)});
    auto* const wide_q = call.output("q", q, Size(*n), Part(), Part{1, 1});
    auto* const wide_qx = call.output("qx", qx, Size(*n), Part(), Part{1, 1});
    auto* const wide_qy = call.output("qy", qy, Size(*n), Part(), Part{1, 1});
    auto* const wide_qz = call.output("qz", qz, Size(*n), Part(), Part{1, 1});
    knotwork_wide_e01thf_(m, wide_x, wide_y, wide_z, wide_f, iq, liq, wide_rq, lrq, n, wide_u,
        wide_v, wide_w, wide_q, wide_qx, wide_qy, wide_qz, call.ifail());
    call.written_whole(wide_q, Part{1, Size(*n)});
    call.written_whole(wide_qx, Part{1, Size(*n)});
    call.written_whole(wide_qy, Part{1, Size(*n)});
    call.written_whole(wide_qz, Part{1, Size(*n)});
  });
}
