// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01abf_(const Integer* n, const float* p, float a[], float g[], const Integer* n1,
    const Integer* n2, Integer* ifail) {
  convert(codes::e01abf, ifail, [&](Conversion& call) {
    call.expect({1, 2*Size(*n), 2*Size(*n)+1});
    auto* const wide_p = call.input(p, 1, Part{1, 1});
    auto* const wide_a = call.input(a, 2*Size(*n), Part{1, 2*Size(*n)});
    auto* const wide_g = call.output("g", g, 2*Size(*n)+1, Part(), Part{1, 1});
    knotwork_wide_e01abf_(n, wide_p, wide_a, wide_g, n1, n2, call.ifail());
    call.written_whole(wide_g, Part{1, 2*Size(*n)+1});
  });
}
