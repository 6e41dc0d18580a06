// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void m01caf_(float rv[], const Integer* m1, const Integer* m2, const char* order, Integer* ifail,
    Charlen length_order) {
  convert(codes::m01caf, ifail, [&](Conversion& call) {
    call.expect({Size(*m2)});
    auto* const wide_rv = call.output("rv", rv, Size(*m2), Part{Size(*m1), Size(*m2)},
        Part{Size(*m1), Size(*m2)});
    knotwork_wide_m01caf_(wide_rv, m1, m2, order, call.ifail(), length_order);
  });
}
