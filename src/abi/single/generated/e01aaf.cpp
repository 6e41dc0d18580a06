// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01aaf_(float a[], float b[], float c[], const Integer* n1, const Integer* n2,
    const Integer* n, const float* x) {
  convert(codes::e01aaf, nullptr, [&](Conversion& call) {
    call.expect({Size(*n)+1, Size(*n)+1, Size(*n)*(Size(*n)+1)/2, 1});
    auto* const wide_a = call.output("a", a, Size(*n)+1, Part{1, Size(*n)+1}, Part{1, Size(*n)+1});
    auto* const wide_b = call.output("b", b, Size(*n)+1, Part{1, Size(*n)+1}, Part{1, Size(*n)+1});
    auto* const wide_c = call.output("c", c, Size(*n)*(Size(*n)+1)/2, Part(), Part{1, 1});
    auto* const wide_x = call.input(x, 1, Part{1, 1});
    knotwork_wide_e01aaf_(wide_a, wide_b, wide_c, n1, n2, n, wide_x);
    call.written_whole(wide_c, Part{1, Size(*n)*(Size(*n)+1)/2});
  });
}
