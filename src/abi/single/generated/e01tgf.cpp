// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01tgf_(const Integer* m, const float x[], const float y[], const float z[], const float f[],
    const Integer* nw, const Integer* nq, Integer iq[], const Integer* liq, float rq[],
    const Integer* lrq, Integer* ifail) {
  convert(codes::e01tgf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), Size(*m), least(2*Size(*m)+1, Size(*liq)),
        least(10*Size(*m)+7, Size(*lrq))});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_z = call.input(z, Size(*m), Part{1, Size(*m)});
    auto* const wide_f = call.input(f, Size(*m), Part{1, Size(*m)});
    auto* const wide_iq = call.output("iq", iq, least(2*Size(*m)+1, Size(*liq)), Part(),
        Part{1, 1});
    auto* const wide_rq = call.output("rq", rq, least(10*Size(*m)+7, Size(*lrq)), Part(),
        Part{1, 1});
    knotwork_wide_e01tgf_(m, wide_x, wide_y, wide_z, wide_f, nw, nq, wide_iq, liq, wide_rq, lrq,
        call.ifail());
    call.written_whole(wide_iq, Part{1, 2*Size(*m)+1});
    call.written_whole(wide_rq, Part{1, 10*Size(*m)+7});
  });
}
