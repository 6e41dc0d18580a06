// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02ddf_(const char* start, const Integer* m, const float x[], const float y[], const float f[],
    const float w[], const float* s, const Integer* nxest, const Integer* nyest, Integer* nx,
    float lamda[], Integer* ny, float mu[], float c[], float* fp, Integer* rank, float wrk[],
    const Integer* lwrk, Integer iwrk[], const Integer* liwrk, Integer* ifail, Charlen length_start)
    {
  convert(codes::e02ddf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), Size(*m), 1, 1, Size(*nxest), 1, Size(*nyest),
        (Size(*nxest)-4)*(Size(*nyest)-4), 1, 1, least(1, Size(*lwrk)), least(2, Size(*liwrk))});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_f = call.input(f, Size(*m), Part{1, Size(*m)});
    auto* const wide_w = call.input(w, Size(*m), Part{1, Size(*m)});
    auto* const wide_s = call.input(s, 1, Part{1, 1});
    auto* const wide_nx = call.output("nx", nx, 1, upper_case(*start)=='W' ? Part{1, 1} : Part(),
        Part{1, 1});
    auto* const wide_lamda = call.output("lamda", lamda, Size(*nxest),
        upper_case(*start)=='W' ? Part{5, Size(*nx)-4} : Part(), Part{1, 1});
    auto* const wide_ny = call.output("ny", ny, 1, upper_case(*start)=='W' ? Part{1, 1} : Part(),
        Part{1, 1});
    auto* const wide_mu = call.output("mu", mu, Size(*nyest),
        upper_case(*start)=='W' ? Part{5, Size(*ny)-4} : Part(), Part{1, 1});
    auto* const wide_c = call.output("c", c, (Size(*nxest)-4)*(Size(*nyest)-4), Part(), Part{1, 1});
    auto* const wide_fp = call.output("fp", fp, 1, Part(), Part{1, 1});
    auto* const wide_rank = call.output("rank", rank, 1, Part(), Part{1, 1});
    auto* const wide_wrk = call.output("wrk", wrk, least(1, Size(*lwrk)),
        upper_case(*start)=='W' ? Part{1, 1} : Part(), Part{1, 1});
    auto* const wide_iwrk = call.output("iwrk", iwrk, least(2, Size(*liwrk)), Part(), Part{1, 2});
    knotwork_wide_e02ddf_(start, m, wide_x, wide_y, wide_f, wide_w, wide_s, nxest, nyest, wide_nx,
        wide_lamda, wide_ny, wide_mu, wide_c, wide_fp, wide_rank, wide_wrk, lwrk, wide_iwrk, liwrk,
        call.ifail(), length_start);
    call.written_whole(wide_lamda, Part{1, Size(*wide_nx)});
    call.written_whole(wide_mu, Part{1, Size(*wide_ny)});
    call.written_whole(wide_c, Part{1, (Size(*wide_nx)-4)*(Size(*wide_ny)-4)});
  });
}
