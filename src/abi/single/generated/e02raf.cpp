// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02raf_(const Integer* ia, const Integer* ib, const float c[], const Integer* ic, float a[],
    float b[], float /*w*/[], const Integer* jw, Integer* ifail) {
  convert(codes::e02raf, ifail, [&](Conversion& call) {
    call.expect({least(Size(*ia)+Size(*ib)-1, Size(*ic)), Size(*ia), Size(*ib)});
    auto* const wide_c = call.input(c, least(Size(*ia)+Size(*ib)-1, Size(*ic)),
        Part{1, Size(*ia)+Size(*ib)-1});
    auto* const wide_a = call.output("a", a, Size(*ia), Part(), Part{1, 1});
    auto* const wide_b = call.output("b", b, Size(*ib), Part(), Part{1, 1});
    double* const wide_w = nullptr;
    knotwork_wide_e02raf_(ia, ib, wide_c, ic, wide_a, wide_b, wide_w, jw, call.ifail());
    call.written_whole(wide_a, Part{1, Size(*ia)});
    call.written_whole(wide_b, Part{1, Size(*ib)});
  });
}
