// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02daf_(const Integer* m, const Integer* px, const Integer* py, const float x[],
    const float y[], const float f[], const float w[], float lamda[], float mu[],
    const Integer point[], const Integer* npoint, float dl[], float c[], const Integer* nc,
    float /*ws*/[], const Integer* nws, const float* eps, float* sigma, Integer* rank, Integer* ifail) {
  convert(codes::e02daf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m), Size(*m), Size(*px), Size(*py), Size(*nc), Size(*nc),
        1, 1, 1});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_f = call.input(f, Size(*m), Part{1, Size(*m)});
    auto* const wide_w = call.input(w, Size(*m), Part{1, Size(*m)});
    auto* const wide_lamda = call.output("lamda", lamda, Size(*px), Part{5, Size(*px)-4},
        Part{1, Size(*px)});
    auto* const wide_mu = call.output("mu", mu, Size(*py), Part{5, Size(*py)-4},
        Part{1, Size(*py)});
    auto* const wide_dl = call.output("dl", dl, Size(*nc), Part(), Part{1, 1});
    auto* const wide_c = call.output("c", c, Size(*nc), Part(), Part{1, 1});
    double* const wide_ws = nullptr;
    auto* const wide_eps = call.input(eps, 1, Part{1, 1});
    auto* const wide_sigma = call.output("sigma", sigma, 1, Part(), Part{1, 1});
    auto* const wide_rank = call.output("rank", rank, 1, Part(), Part{1, 1});
    knotwork_wide_e02daf_(m, px, py, wide_x, wide_y, wide_f, wide_w, wide_lamda, wide_mu, point,
        npoint, wide_dl, wide_c, nc, wide_ws, nws, wide_eps, wide_sigma, wide_rank, call.ifail());
    call.written_whole(wide_dl, Part{1, Size(*nc)});
    call.written_whole(wide_c, Part{1, Size(*nc)});
  });
}
