// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/quick_paths.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02dff_(const Integer* mx, const Integer* my, const Integer* px, const Integer* py,
    const float x[], const float y[], const float lamda[], const float mu[], const float c[],
    float ff[], float wrk[], const Integer* lwrk, Integer iwrk[], const Integer* liwrk,
    Integer* ifail) {
  if (quick_path::e02dff(mx, my, px, py, x, y, lamda, mu, c, ff, wrk, lwrk, iwrk, liwrk, ifail))
      return;
  convert(codes::e02dff, ifail, [&](Conversion& call) {
    call.expect({Size(*mx), Size(*my), Size(*px), Size(*py), (Size(*px)-4)*(Size(*py)-4),
        Size(*mx)*Size(*my)});
    auto* const wide_x = call.input(x, Size(*mx), Part{1, Size(*mx)});
    auto* const wide_y = call.input(y, Size(*my), Part{1, Size(*my)});
    auto* const wide_lamda = call.input(lamda, Size(*px), Part{1, Size(*px)});
    auto* const wide_mu = call.input(mu, Size(*py), Part{1, Size(*py)});
    auto* const wide_c = call.input(c, (Size(*px)-4)*(Size(*py)-4),
        Part{1, (Size(*px)-4)*(Size(*py)-4)});
    auto* const wide_ff = call.output("ff", ff, Size(*mx)*Size(*my), Part(), Part{1, 1});
    double* const wide_wrk = nullptr;
    knotwork_wide_e02dff_(mx, my, px, py, wide_x, wide_y, wide_lamda, wide_mu, wide_c, wide_ff,
        wide_wrk, lwrk, iwrk, liwrk, call.ifail());
    call.written_whole(wide_ff, Part{1, Size(*mx)*Size(*my)});
  });
}
