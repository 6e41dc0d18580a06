// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01bef_(const Integer* n, const float x[], const float f[], float d[], Integer* ifail) {
  convert(codes::e01bef, ifail, [&](Conversion& call) {
    call.expect({Size(*n), Size(*n), Size(*n)});
    auto* const wide_x = call.input(x, Size(*n), Part{1, Size(*n)});
    auto* const wide_f = call.input(f, Size(*n), Part{1, Size(*n)});
    auto* const wide_d = call.output("d", d, Size(*n), Part(), Part{1, 1});
    knotwork_wide_e01bef_(n, wide_x, wide_f, wide_d, call.ifail());
    call.written_whole(wide_d, Part{1, Size(*n)});
  });
}
