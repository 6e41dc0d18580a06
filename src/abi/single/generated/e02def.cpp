// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/quick_paths.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02def_(const Integer* m, const Integer* px, const Integer* py, const float x[],
    const float y[], const float lamda[], const float mu[], const float c[], float ff[],
    float wrk[], Integer iwrk[], Integer* ifail) {
  if (quick_path::e02def(m, px, py, x, y, lamda, mu, c, ff, wrk, iwrk, ifail)) return;
  convert(codes::e02def, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*px), Size(*py), (Size(*px)-4)*(Size(*py)-4), Size(*m)});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_lamda = call.input(lamda, Size(*px), Part{1, Size(*px)});
    auto* const wide_mu = call.input(mu, Size(*py), Part{1, Size(*py)});
    auto* const wide_c = call.input(c, (Size(*px)-4)*(Size(*py)-4),
        Part{1, (Size(*px)-4)*(Size(*py)-4)});
    auto* const wide_ff = call.output("ff", ff, Size(*m), Part(), Part{1, 1});
    double* const wide_wrk = nullptr;
    knotwork_wide_e02def_(m, px, py, wide_x, wide_y, wide_lamda, wide_mu, wide_c, wide_ff, wide_wrk,
        iwrk, call.ifail());
    call.written_whole(wide_ff, Part{1, Size(*m)});
  });
}
