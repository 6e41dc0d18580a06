// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02baf_(const Integer* m, const Integer* ncap7, const float x[], const float y[],
    const float w[], float lamda[], float /*work1*/[], float /*work2*/[], float c[], float* ss,
    Integer* ifail) {
  convert(codes::e02baf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), Size(*ncap7), Size(*ncap7), 1});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_w = call.input(w, Size(*m), Part{1, Size(*m)});
    auto* const wide_lamda = call.output("lamda", lamda, Size(*ncap7), Part{5, Size(*ncap7)-4},
        Part{1, Size(*ncap7)});
    double* const wide_work1 = nullptr;
    double* const wide_work2 = nullptr;
    auto* const wide_c = call.output("c", c, Size(*ncap7), Part(), Part{1, 1});
    auto* const wide_ss = call.output("ss", ss, 1, Part(), Part{1, 1});
    knotwork_wide_e02baf_(m, ncap7, wide_x, wide_y, wide_w, wide_lamda, wide_work1, wide_work2,
        wide_c, wide_ss, call.ifail());
    call.written_whole(wide_c, Part{1, Size(*ncap7)-4});
  });
}
