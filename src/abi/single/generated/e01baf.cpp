// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01baf_(const Integer* m, const float x[], const float y[], float lamda[], float c[],
    const Integer* lck, float /*wrk*/[], const Integer* lwrk, Integer* ifail) {
  convert(codes::e01baf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), least(Size(*m)+4, Size(*lck)), least(Size(*m), Size(*lck))});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_lamda = call.output("lamda", lamda, least(Size(*m)+4, Size(*lck)), Part(),
        Part{1, 1});
    auto* const wide_c = call.output("c", c, least(Size(*m), Size(*lck)), Part(), Part{1, 1});
    double* const wide_wrk = nullptr;
    knotwork_wide_e01baf_(m, wide_x, wide_y, wide_lamda, wide_c, lck, wide_wrk, lwrk, call.ifail());
    call.written_whole(wide_lamda, Part{1, Size(*m)+4});
    call.written_whole(wide_c, Part{1, Size(*m)});
  });
}
