// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/quick_paths.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02bbf_(const Integer* ncap7, const float lamda[], const float c[], const float* x, float* s,
    Integer* ifail) {
  if (quick_path::e02bbf(ncap7, lamda, c, x, s, ifail)) return;
  convert(codes::e02bbf, ifail, [&](Conversion& call) {
    call.expect({Size(*ncap7), Size(*ncap7), 1, 1});
    auto* const wide_lamda = call.input(lamda, Size(*ncap7), Part{1, Size(*ncap7)});
    auto* const wide_c = call.input(c, Size(*ncap7), Part{1, Size(*ncap7)-4});
    auto* const wide_x = call.input(x, 1, Part{1, 1});
    auto* const wide_s = call.output("s", s, 1, Part(), Part{1, 1});
    knotwork_wide_e02bbf_(ncap7, wide_lamda, wide_c, wide_x, wide_s, call.ifail());
  });
}
