// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01aef_(const Integer* m, const float* xmin, const float* xmax, const float x[],
    const float y[], const Integer ip[], const Integer* n, const Integer* itmin,
    const Integer* itmax, float a[], float wrk[], const Integer* lwrk, Integer iwrk[],
    const Integer* liwrk, Integer* ifail) {
  convert(codes::e01aef, ifail, [&](Conversion& call) {
    call.expect({1, 1, Size(*m), Size(*n), Size(*n), least(2*Size(*n), Size(*lwrk)),
        least(1, Size(*liwrk))});
    auto* const wide_xmin = call.input(xmin, 1, Part{1, 1});
    auto* const wide_xmax = call.input(xmax, 1, Part{1, 1});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*n), Part{1, Size(*n)});
    auto* const wide_a = call.output("a", a, Size(*n), Part(), Part{1, 1});
    auto* const wide_wrk = call.output("wrk", wrk, least(2*Size(*n), Size(*lwrk)), Part(),
        Part{1, 2*Size(*n)});
    auto* const wide_iwrk = call.output("iwrk", iwrk, least(1, Size(*liwrk)), Part(), Part{1, 1});
    knotwork_wide_e01aef_(m, wide_xmin, wide_xmax, wide_x, wide_y, ip, n, itmin, itmax, wide_a,
        wide_wrk, lwrk, wide_iwrk, liwrk, call.ifail());
    call.written_whole(wide_a, Part{1, Size(*n)});
    call.written_whole(wide_iwrk, Part{1, 1});
  });
}
