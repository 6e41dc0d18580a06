// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/quick_paths.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02bcf_(const Integer* ncap7, const float lamda[], const float c[], const float* x,
    const Integer* left, float s[], Integer* ifail) {
  if (quick_path::e02bcf(ncap7, lamda, c, x, left, s, ifail)) return;
  convert(codes::e02bcf, ifail, [&](Conversion& call) {
    call.expect({Size(*ncap7), Size(*ncap7), 1, 4});
    auto* const wide_lamda = call.input(lamda, Size(*ncap7), Part{1, Size(*ncap7)});
    auto* const wide_c = call.input(c, Size(*ncap7), Part{1, Size(*ncap7)-4});
    auto* const wide_x = call.input(x, 1, Part{1, 1});
    auto* const wide_s = call.output("s", s, 4, Part(), Part{1, 1});
    knotwork_wide_e02bcf_(ncap7, wide_lamda, wide_c, wide_x, left, wide_s, call.ifail());
    call.written_whole(wide_s, Part{1, 4});
  });
}
