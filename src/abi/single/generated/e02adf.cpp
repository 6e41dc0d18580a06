// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02adf_(const Integer* m, const Integer* kplus1, const Integer* lda, const float x[],
    const float y[], const float w[], float /*work1*/[], float /*work2*/[], float a[], float s[],
    Integer* ifail) {
  convert(codes::e02adf, ifail, [&](Conversion& call) {
    call.expect({Size(*m), Size(*m), Size(*m),
        least(Size(*lda)*(Size(*kplus1)-1)+Size(*kplus1), Size(*lda)*Size(*kplus1)),
        Size(*kplus1)});
    auto* const wide_x = call.input(x, Size(*m), Part{1, Size(*m)});
    auto* const wide_y = call.input(y, Size(*m), Part{1, Size(*m)});
    auto* const wide_w = call.input(w, Size(*m), Part{1, Size(*m)});
    double* const wide_work1 = nullptr;
    double* const wide_work2 = nullptr;
    auto* const wide_a = call.output("a", a,
        least(Size(*lda)*(Size(*kplus1)-1)+Size(*kplus1), Size(*lda)*Size(*kplus1)), Part(),
        Part{1, Size(*lda)*(Size(*kplus1)-1)+Size(*kplus1)});
    auto* const wide_s = call.output("s", s, Size(*kplus1), Part(), Part{1, 1});
    knotwork_wide_e02adf_(m, kplus1, lda, wide_x, wide_y, wide_w, wide_work1, wide_work2, wide_a,
        wide_s, call.ifail());
    call.written_whole(wide_s, Part{1, Size(*kplus1)});
  });
}
