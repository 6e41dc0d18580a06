// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01sef_(const Integer* m, const float x[], const float y[], const float f[], float* rnw,
    float* rnq, const Integer* nw, const Integer* nq, float fnodes[], Integer* minnq, float /*wrk*/[],
    Integer* ifail) {
  convert(codes::e01sef, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), 1, 1, 5*Size(*m), 1});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_f = call.input(f, Size(*m), Part{1, Size(*m)});
    auto* const wide_rnw = call.output("rnw", rnw, 1, Part{1, 1}, Part{1, 1});
    auto* const wide_rnq = call.output("rnq", rnq, 1, Part{1, 1}, Part{1, 1});
    auto* const wide_fnodes = call.output("fnodes", fnodes, 5*Size(*m), Part(), Part{1, 1});
    auto* const wide_minnq = call.output("minnq", minnq, 1, Part(), Part{1, 1});
    double* const wide_wrk = nullptr;
    knotwork_wide_e01sef_(m, wide_x, wide_y, wide_f, wide_rnw, wide_rnq, nw, nq, wide_fnodes,
        wide_minnq, wide_wrk, call.ifail());
    call.written_whole(wide_fnodes, Part{1, 5*Size(*m)});
  });
}
