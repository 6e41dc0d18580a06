// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02aff_(const Integer* nplus1, const float f[], float a[], Integer* ifail) {
  convert(codes::e02aff, ifail, [&](Conversion& call) {
    call.expect({Size(*nplus1), Size(*nplus1)});
    auto* const wide_f = call.input(f, Size(*nplus1), Part{1, Size(*nplus1)});
    auto* const wide_a = call.output("a", a, Size(*nplus1), Part(), Part{1, 1});
    knotwork_wide_e02aff_(nplus1, wide_f, wide_a, call.ifail());
    call.written_whole(wide_a, Part{1, Size(*nplus1)});
  });
}
