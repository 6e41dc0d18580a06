// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02bef_(const char* start, const Integer* m, const float x[], const float y[], const float w[],
    const float* s, const Integer* nest, Integer* n, float lamda[], float c[], float* fp,
    float wrk[], const Integer* lwrk, Integer iwrk[], Integer* ifail, Charlen length_start) {
  convert(codes::e02bef, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), 1, 1, Size(*nest), Size(*nest), 1,
        least(2, Size(*lwrk)), least(2, Size(*nest))});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_w = call.input(w, Size(*m), Part{1, Size(*m)});
    auto* const wide_s = call.input(s, 1, Part{1, 1});
    auto* const wide_n = call.output("n", n, 1, upper_case(*start)=='W' ? Part{1, 1} : Part(),
        Part{1, 1});
    auto* const wide_lamda = call.output("lamda", lamda, Size(*nest),
        upper_case(*start)=='W' ? Part{5, Size(*n)-4} : Part(), Part{1, 1});
    auto* const wide_c = call.output("c", c, Size(*nest), Part(), Part{1, 1});
    auto* const wide_fp = call.output("fp", fp, 1, Part(), Part{1, 1});
    auto* const wide_wrk = call.output("wrk", wrk, least(2, Size(*lwrk)),
        upper_case(*start)=='W' ? Part{1, 2} : Part(), Part{1, 2});
    auto* const wide_iwrk = call.output("iwrk", iwrk, least(2, Size(*nest)),
        upper_case(*start)=='W' ? Part{1, 2} : Part(), Part{1, 2});
    knotwork_wide_e02bef_(start, m, wide_x, wide_y, wide_w, wide_s, nest, wide_n, wide_lamda,
        wide_c, wide_fp, wide_wrk, lwrk, wide_iwrk, call.ifail(), length_start);
    call.written_whole(wide_lamda, Part{1, Size(*wide_n)});
    call.written_whole(wide_c, Part{1, Size(*wide_n)-4});
  });
}
