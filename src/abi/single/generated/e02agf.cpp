// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02agf_(const Integer* m, const Integer* kplus1, const Integer* lda, const float* xmin,
    const float* xmax, const float x[], const float y[], const float w[], const Integer* mf,
    const float xf[], const float yf[], const Integer* lyf, const Integer ip[], float a[],
    float s[], Integer* np1, float wrk[], const Integer* lwrk, Integer iwrk[], const Integer* liwrk,
    Integer* ifail) {
  convert(codes::e02agf, ifail, [&](Conversion& call) {
    call.expect({1, 1, Size(*m), Size(*m), Size(*m), Size(*mf),
        least(Size(*mf)+sum(ip, Size(*mf)), Size(*lyf)),
        least(Size(*lda)*(Size(*kplus1)-1)+Size(*kplus1), Size(*lda)*Size(*kplus1)), Size(*kplus1),
        1, least(2*(Size(*mf)+sum(ip, Size(*mf)))+4*Size(*m)+3*Size(*kplus1)+2, Size(*lwrk))});
    auto* const wide_xmin = call.input(xmin, 1, Part{1, 1});
    auto* const wide_xmax = call.input(xmax, 1, Part{1, 1});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_w = call.input(w, Size(*m), Part{1, Size(*m)});
    auto* const wide_xf = call.input(xf, Size(*mf), Part{1, Size(*mf)});
    auto* const wide_yf = call.input(yf, least(Size(*mf)+sum(ip, Size(*mf)), Size(*lyf)),
        Part{1, Size(*mf)+sum(ip, Size(*mf))});
    auto* const wide_a = call.output("a", a,
        least(Size(*lda)*(Size(*kplus1)-1)+Size(*kplus1), Size(*lda)*Size(*kplus1)), Part(),
        Part{1, Size(*lda)*(Size(*kplus1)-1)+Size(*kplus1)});
    auto* const wide_s = call.output("s", s, Size(*kplus1), Part(),
        Part{Size(*mf)+sum(ip, Size(*mf))+1, Size(*mf)+sum(ip, Size(*mf))+1});
    auto* const wide_np1 = call.output("np1", np1, 1, Part(), Part{1, 1});
    auto* const wide_wrk = call.output("wrk", wrk,
        least(2*(Size(*mf)+sum(ip, Size(*mf)))+4*Size(*m)+3*Size(*kplus1)+2, Size(*lwrk)), Part(),
        Part{2*(Size(*mf)+sum(ip, Size(*mf)))+3*(Size(*m)+Size(*kplus1))+3, 2*(Size(*mf)+sum(ip, Size(*mf)))+3*(Size(*m)+Size(*kplus1))+3});
    knotwork_wide_e02agf_(m, kplus1, lda, wide_xmin, wide_xmax, wide_x, wide_y, wide_w, mf, wide_xf,
        wide_yf, lyf, ip, wide_a, wide_s, wide_np1, wide_wrk, lwrk, iwrk, liwrk, call.ifail());
    call.written_whole(wide_s, Part{Size(*mf)+sum(ip, Size(*mf))+1, Size(*kplus1)});
    call.written_whole(wide_wrk, Part{2*(Size(*mf)+sum(ip, Size(*mf)))+3*(Size(*m)+Size(*kplus1))+3, 2*(Size(*mf)+sum(ip, Size(*mf)))+4*Size(*m)+3*Size(*kplus1)+2});
  });
}
