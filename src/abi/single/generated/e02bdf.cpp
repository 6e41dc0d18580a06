// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02bdf_(const Integer* ncap7, const float lamda[], const float c[], float* dint,
    Integer* ifail) {
  convert(codes::e02bdf, ifail, [&](Conversion& call) {
    call.expect({Size(*ncap7), Size(*ncap7), 1});
    auto* const wide_lamda = call.input(lamda, Size(*ncap7), Part{1, Size(*ncap7)});
    auto* const wide_c = call.input(c, Size(*ncap7), Part{1, Size(*ncap7)-4});
    auto* const wide_dint = call.output("dint", dint, 1, Part(), Part{1, 1});
    knotwork_wide_e02bdf_(ncap7, wide_lamda, wide_c, wide_dint, call.ifail());
  });
}
