// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02ahf_(const Integer* np1, const float* xmin, const float* xmax, const float a[],
    const Integer* ia1, const Integer* la, float* patm1, float adif[], const Integer* iadif1,
    const Integer* ladif, Integer* ifail) {
  convert(codes::e02ahf, ifail, [&](Conversion& call) {
    call.expect({1, 1, least((Size(*np1)-1)*Size(*ia1)+1, Size(*la)), 1,
        least((Size(*np1)-1)*Size(*iadif1)+1, Size(*ladif))});
    auto* const wide_xmin = call.input(xmin, 1, Part{1, 1});
    auto* const wide_xmax = call.input(xmax, 1, Part{1, 1});
    auto* const wide_a = call.input(a, least((Size(*np1)-1)*Size(*ia1)+1, Size(*la)),
        Part{1, (Size(*np1)-1)*Size(*ia1)+1, Size(*ia1)});
    auto* const wide_patm1 = call.output("patm1", patm1, 1, Part(), Part{1, 1});
    auto* const wide_adif = call.output("adif", adif,
        least((Size(*np1)-1)*Size(*iadif1)+1, Size(*ladif)), Part(), Part{1, 1, Size(*iadif1)});
    knotwork_wide_e02ahf_(np1, wide_xmin, wide_xmax, wide_a, ia1, la, wide_patm1, wide_adif, iadif1,
        ladif, call.ifail());
    call.written_whole(wide_adif, Part{1, (Size(*np1)-1)*Size(*iadif1)+1, Size(*iadif1)});
  });
}
