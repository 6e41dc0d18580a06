// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01bhf_(const Integer* n, const float x[], const float f[], const float d[], const float* a,
    const float* b, float* pint, Integer* ifail) {
  convert(codes::e01bhf, ifail, [&](Conversion& call) {
    call.expect({Size(*n), Size(*n), Size(*n), 1, 1, 1});
    auto* const wide_x = call.input(x, Size(*n), Part{1, Size(*n)});
    auto* const wide_f = call.input(f, Size(*n), Part{1, Size(*n)});
    auto* const wide_d = call.input(d, Size(*n), Part{1, Size(*n)});
    auto* const wide_a = call.input(a, 1, Part{1, 1});
    auto* const wide_b = call.input(b, 1, Part{1, 1});
    auto* const wide_pint = call.output("pint", pint, 1, Part(), Part{1, 1});
    knotwork_wide_e01bhf_(n, wide_x, wide_f, wide_d, wide_a, wide_b, wide_pint, call.ifail());
  });
}
