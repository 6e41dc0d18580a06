// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void m01daf_(const float rv[], const Integer* m1, const Integer* m2, const char* order,
    Integer irank[], Integer* ifail, Charlen length_order) {
  convert(codes::m01daf, ifail, [&](Conversion& call) {
    call.expect({Size(*m2)});
    auto* const wide_rv = call.input(rv, Size(*m2), Part{Size(*m1), Size(*m2)});
    knotwork_wide_m01daf_(wide_rv, m1, m2, order, irank, call.ifail(), length_order);
  });
}
