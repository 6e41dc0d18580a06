// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01saf_(const Integer* m, const float x[], const float y[], const float f[], Integer triang[],
    float grads[], Integer* ifail) {
  convert(codes::e01saf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), 7*Size(*m), 2*Size(*m)});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_f = call.input(f, Size(*m), Part{1, Size(*m)});
    auto* const wide_triang = call.output("triang", triang, 7*Size(*m), Part(), Part{1, 1});
    auto* const wide_grads = call.output("grads", grads, 2*Size(*m), Part(), Part{1, 1});
    knotwork_wide_e01saf_(m, wide_x, wide_y, wide_f, wide_triang, wide_grads, call.ifail());
    call.written_whole(wide_triang, Part{1, 7*Size(*m)});
    call.written_whole(wide_grads, Part{1, 2*Size(*m)});
  });
}
