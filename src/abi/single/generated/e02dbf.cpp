// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/quick_paths.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02dbf_(const Integer* m, const Integer* px, const Integer* py, const float x[],
    const float y[], float ff[], const float lamda[], const float mu[], const Integer point[],
    const Integer* npoint, const float c[], const Integer* nc, Integer* ifail) {
  if (quick_path::e02dbf(m, px, py, x, y, ff, lamda, mu, point, npoint, c, nc, ifail)) return;
  convert(codes::e02dbf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), Size(*px), Size(*py),
        least((Size(*px)-4)*(Size(*py)-4), Size(*nc))});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_ff = call.output("ff", ff, Size(*m), Part(), Part{1, 1});
    auto* const wide_lamda = call.input(lamda, Size(*px), Part{1, Size(*px)});
    auto* const wide_mu = call.input(mu, Size(*py), Part{1, Size(*py)});
    auto* const wide_c = call.input(c, least((Size(*px)-4)*(Size(*py)-4), Size(*nc)),
        Part{1, (Size(*px)-4)*(Size(*py)-4)});
    knotwork_wide_e02dbf_(m, px, py, wide_x, wide_y, wide_ff, wide_lamda, wide_mu, point, npoint,
        wide_c, nc, call.ifail());
    call.written_whole(wide_ff, Part{1, Size(*m)});
  });
}
