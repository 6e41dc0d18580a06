// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02cbf_(const Integer* mfirst, const Integer* mlast, const Integer* k, const Integer* l,
    const float x[], const float* xmin, const float* xmax, const float* y, const float* ymin,
    const float* ymax, float ff[], const float a[], const Integer* na, float /*work*/[],
    const Integer* nwork, Integer* ifail) {
  convert(codes::e02cbf, ifail, [&](Conversion& call) {
    call.expect({Size(*mlast), 1, 1, 1, 1, 1, Size(*mlast),
        least((Size(*k)+1)*(Size(*l)+1), Size(*na))});
    auto* const wide_x = call.input(x, Size(*mlast), Part{Size(*mfirst), Size(*mlast)});
    auto* const wide_xmin = call.input(xmin, 1, Part{1, 1});
    auto* const wide_xmax = call.input(xmax, 1, Part{1, 1});
    auto* const wide_y = call.input(y, 1, Part{1, 1});
    auto* const wide_ymin = call.input(ymin, 1, Part{1, 1});
    auto* const wide_ymax = call.input(ymax, 1, Part{1, 1});
    auto* const wide_ff = call.output("ff", ff, Size(*mlast), Part(),
        Part{Size(*mfirst), Size(*mfirst)});
    auto* const wide_a = call.input(a, least((Size(*k)+1)*(Size(*l)+1), Size(*na)),
        Part{1, (Size(*k)+1)*(Size(*l)+1)});
    double* const wide_work = nullptr;
    knotwork_wide_e02cbf_(mfirst, mlast, k, l, wide_x, wide_xmin, wide_xmax, wide_y, wide_ymin,
        wide_ymax, wide_ff, wide_a, na, wide_work, nwork, call.ifail());
    call.written_whole(wide_ff, Part{Size(*mfirst), Size(*mlast)});
  });
}
