// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01rbf_(const Integer* m, const float a[], const float u[], const float* x, float* f,
    Integer* ifail) {
  convert(codes::e01rbf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), 1, 1});
    auto* const wide_a = call.input(a, Size(*m), Part{1, Size(*m)});
    auto* const wide_u = call.input(u, Size(*m), Part{1, Size(*m)-1});
    auto* const wide_x = call.input(x, 1, Part{1, 1});
    auto* const wide_f = call.output("f", f, 1, Part(), Part{1, 1});
    knotwork_wide_e01rbf_(m, wide_a, wide_u, wide_x, wide_f, call.ifail());
  });
}
