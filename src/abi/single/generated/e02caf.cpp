// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02caf_(const Integer m[], const Integer* n, const Integer* k, const Integer* l,
    const float x[], const float y[], const float f[], const float w[], const Integer* mtot,
    float a[], const Integer* na, const float xmin[], const float xmax[], const float nux[],
    const Integer* inuxp1, const float nuy[], const Integer* inuyp1, float /*work*/[],
    const Integer* nwork, Integer* ifail) {
  convert(codes::e02caf, ifail, [&](Conversion& call) {
    call.expect({least(sum(m, Size(*n)), Size(*mtot)), Size(*n),
        least(sum(m, Size(*n)), Size(*mtot)), least(sum(m, Size(*n)), Size(*mtot)),
        least((Size(*k)+1)*(Size(*l)+1), Size(*na)), Size(*n), Size(*n), Size(*inuxp1),
        Size(*inuyp1)});
    auto* const wide_x = call.input(x, least(sum(m, Size(*n)), Size(*mtot)),
        Part{1, sum(m, Size(*n))});
    auto* const wide_y = call.input(y, Size(*n), Part{1, Size(*n)});
    auto* const wide_f = call.input(f, least(sum(m, Size(*n)), Size(*mtot)),
        Part{1, sum(m, Size(*n))});
    auto* const wide_w = call.input(w, least(sum(m, Size(*n)), Size(*mtot)),
        Part{1, sum(m, Size(*n))});
    auto* const wide_a = call.output("a", a, least((Size(*k)+1)*(Size(*l)+1), Size(*na)), Part(),
        Part{1, 1});
    auto* const wide_xmin = call.input(xmin, Size(*n), Part{1, Size(*n)});
    auto* const wide_xmax = call.input(xmax, Size(*n), Part{1, Size(*n)});
    auto* const wide_nux = call.input(nux, Size(*inuxp1),
        Size(*inuxp1)>1 && Size(*k)+2>Size(*inuxp1) ? Part{1, Size(*inuxp1)} : Part());
    auto* const wide_nuy = call.input(nuy, Size(*inuyp1),
        Size(*inuyp1)>1 && Size(*l)+2>Size(*inuyp1) ? Part{1, Size(*inuyp1)} : Part());
    double* const wide_work = nullptr;
    knotwork_wide_e02caf_(m, n, k, l, wide_x, wide_y, wide_f, wide_w, mtot, wide_a, na, wide_xmin,
        wide_xmax, wide_nux, inuxp1, wide_nuy, inuyp1, wide_work, nwork, call.ifail());
    call.written_whole(wide_a, Part{1, (Size(*k)+1)*(Size(*l)+1)});
  });
}
