// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02rbf_(const float a[], const Integer* ia, const float b[], const Integer* ib, const float* x,
    float* ans, Integer* ifail) {
  convert(codes::e02rbf, ifail, [&](Conversion& call) {
    call.expect({Size(*ia), Size(*ib), 1, 1});
    auto* const wide_a = call.input(a, Size(*ia), Part{1, Size(*ia)});
    auto* const wide_b = call.input(b, Size(*ib), Part{1, Size(*ib)});
    auto* const wide_x = call.input(x, 1, Part{1, 1});
    auto* const wide_ans = call.output("ans", ans, 1, Part(), Part{1, 1});
    knotwork_wide_e02rbf_(wide_a, ia, wide_b, ib, wide_x, wide_ans, call.ifail());
  });
}
