// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01raf_(const Integer* n, const float x[], const float f[], Integer* m, float a[], float u[],
    Integer iw[], Integer* ifail) {
  convert(codes::e01raf, ifail, [&](Conversion& call) {
    call.expect({Size(*n), Size(*n), 1, Size(*n), Size(*n)});
    auto* const wide_x = call.input(x, Size(*n), Part{1, Size(*n)});
    auto* const wide_f = call.input(f, Size(*n), Part{1, Size(*n)});
    auto* const wide_m = call.output("m", m, 1, Part(), Part{1, 1});
    auto* const wide_a = call.output("a", a, Size(*n), Part(), Part{1, 1});
    auto* const wide_u = call.output("u", u, Size(*n), Part(), Part{1, 1});
    knotwork_wide_e01raf_(n, wide_x, wide_f, wide_m, wide_a, wide_u, iw, call.ifail());
    call.written_whole(wide_a, Part{1, Size(*n)});
    call.written_whole(wide_u, Part{1, Size(*n)});
  });
}
