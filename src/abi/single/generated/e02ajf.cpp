// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02ajf_(const Integer* np1, const float* xmin, const float* xmax, const float a[],
    const Integer* ia1, const Integer* la, const float* qatm1, float aintc[], const Integer* iaint1,
    const Integer* laint, Integer* ifail) {
  convert(codes::e02ajf, ifail, [&](Conversion& call) {
    call.expect({1, 1, least((Size(*np1)-1)*Size(*ia1)+1, Size(*la)), 1,
        least(Size(*np1)*Size(*iaint1)+1, Size(*laint))});
    auto* const wide_xmin = call.input(xmin, 1, Part{1, 1});
    auto* const wide_xmax = call.input(xmax, 1, Part{1, 1});
    auto* const wide_a = call.input(a, least((Size(*np1)-1)*Size(*ia1)+1, Size(*la)),
        Part{1, (Size(*np1)-1)*Size(*ia1)+1, Size(*ia1)});
    auto* const wide_qatm1 = call.input(qatm1, 1, Part{1, 1});
    auto* const wide_aintc = call.output("aintc", aintc,
        least(Size(*np1)*Size(*iaint1)+1, Size(*laint)), Part(), Part{1, 1, Size(*iaint1)});
    knotwork_wide_e02ajf_(np1, wide_xmin, wide_xmax, wide_a, ia1, la, wide_qatm1, wide_aintc,
        iaint1, laint, call.ifail());
    call.written_whole(wide_aintc, Part{1, Size(*np1)*Size(*iaint1)+1, Size(*iaint1)});
  });
}
