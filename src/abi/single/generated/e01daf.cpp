// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e01daf_(const Integer* mx, const Integer* my, const float x[], const float y[],
    const float f[], Integer* px, Integer* py, float lamda[], float mu[], float c[], float /*wrk*/[],
    Integer* ifail) {
  convert(codes::e01daf, ifail, [&](Conversion& call) {
    call.expect({Size(*mx), Size(*my), Size(*mx)*Size(*my), 1, 1, Size(*mx)+4, Size(*my)+4,
        Size(*mx)*Size(*my)});
    auto* const wide_x = call.input(x, Size(*mx), Part{1, Size(*mx)});
    auto* const wide_y = call.input(y, Size(*my), Part{1, Size(*my)});
    auto* const wide_f = call.input(f, Size(*mx)*Size(*my), Part{1, Size(*mx)*Size(*my)});
    auto* const wide_px = call.output("px", px, 1, Part(), Part{1, 1});
    auto* const wide_py = call.output("py", py, 1, Part(), Part{1, 1});
    auto* const wide_lamda = call.output("lamda", lamda, Size(*mx)+4, Part(), Part{1, 1});
    auto* const wide_mu = call.output("mu", mu, Size(*my)+4, Part(), Part{1, 1});
    auto* const wide_c = call.output("c", c, Size(*mx)*Size(*my), Part(), Part{1, 1});
    double* const wide_wrk = nullptr;
    knotwork_wide_e01daf_(mx, my, wide_x, wide_y, wide_f, wide_px, wide_py, wide_lamda, wide_mu,
        wide_c, wide_wrk, call.ifail());
    call.written_whole(wide_lamda, Part{1, Size(*mx)+4});
    call.written_whole(wide_mu, Part{1, Size(*my)+4});
    call.written_whole(wide_c, Part{1, Size(*mx)*Size(*my)});
  });
}
