// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02zaf_(const Integer* px, const Integer* py, const float lamda[], const float mu[],
    const Integer* m, const float x[], const float y[], Integer point[], const Integer* npoint,
    Integer adres[], const Integer* nadres, Integer* ifail) {
  convert(codes::e02zaf, ifail, [&](Conversion& call) {
    call.expect({Size(*px), Size(*py), Size(*m), Size(*m)});
    auto* const wide_lamda = call.input(lamda, Size(*px), Part{5, Size(*px)-4});
    auto* const wide_mu = call.input(mu, Size(*py), Part{5, Size(*py)-4});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    knotwork_wide_e02zaf_(px, py, wide_lamda, wide_mu, m, wide_x, wide_y, point, npoint, adres,
        nadres, call.ifail());
  });
}
