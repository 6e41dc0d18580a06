// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/quick_paths.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02aef_(const Integer* nplus1, const float a[], const float* xcap, float* p, Integer* ifail) {
  if (quick_path::e02aef(nplus1, a, xcap, p, ifail)) return;
  convert(codes::e02aef, ifail, [&](Conversion& call) {
    call.expect({Size(*nplus1), 1, 1});
    auto* const wide_a = call.input(a, Size(*nplus1), Part{1, Size(*nplus1)});
    auto* const wide_xcap = call.input(xcap, 1, Part{1, 1});
    auto* const wide_p = call.output("p", p, 1, Part(), Part{1, 1});
    knotwork_wide_e02aef_(nplus1, wide_a, wide_xcap, wide_p, call.ifail());
  });
}
