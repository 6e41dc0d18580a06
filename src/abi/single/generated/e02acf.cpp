// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02acf_(const float x[], const float y[], const Integer* n, float a[], const Integer* m1,
    float* ref) {
  convert(codes::e02acf, nullptr, [&](Conversion& call) {
    call.expect({Size(*n), Size(*n), Size(*m1), 1});
    auto* const wide_x = call.input(x, Size(*n), Part{1, Size(*n)});
    auto* const wide_y = call.input(y, Size(*n), Part{1, Size(*n)});
    auto* const wide_a = call.output("a", a, Size(*m1), Part(), Part{1, 1});
    auto* const wide_ref = call.output("ref", ref, 1, Part(), Part{1, 1});
    knotwork_wide_e02acf_(wide_x, wide_y, n, wide_a, m1, wide_ref);
    call.written_whole(wide_a, Part{1, Size(*m1)});
  });
}
