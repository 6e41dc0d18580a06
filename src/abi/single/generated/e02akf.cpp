// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/quick_paths.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02akf_(const Integer* np1, const float* xmin, const float* xmax, const float a[],
    const Integer* ia1, const Integer* la, const float* x, float* result, Integer* ifail) {
  if (quick_path::e02akf(np1, xmin, xmax, a, ia1, la, x, result, ifail)) return;
  convert(codes::e02akf, ifail, [&](Conversion& call) {
    call.expect({1, 1, least((Size(*np1)-1)*Size(*ia1)+1, Size(*la)), 1, 1});
    auto* const wide_xmin = call.input(xmin, 1, Part{1, 1});
    auto* const wide_xmax = call.input(xmax, 1, Part{1, 1});
    auto* const wide_a = call.input(a, least((Size(*np1)-1)*Size(*ia1)+1, Size(*la)),
        Part{1, (Size(*np1)-1)*Size(*ia1)+1, Size(*ia1)});
    auto* const wide_x = call.input(x, 1, Part{1, 1});
    auto* const wide_result = call.output("result", result, 1, Part(), Part{1, 1});
    knotwork_wide_e02akf_(np1, wide_xmin, wide_xmax, wide_a, ia1, la, wide_x, wide_result,
        call.ifail());
  });
}
