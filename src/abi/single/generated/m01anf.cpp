// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void m01anf_(float a[], const Integer* i, const Integer* j, Integer* ifail) {
  convert(codes::m01anf, ifail, [&](Conversion& call) {
    call.expect({Size(*j)});
    auto* const wide_a = call.output("a", a, Size(*j), Part{Size(*i), Size(*j)},
        Part{Size(*i), Size(*j)});
    knotwork_wide_m01anf_(wide_a, i, j, call.ifail());
  });
}
