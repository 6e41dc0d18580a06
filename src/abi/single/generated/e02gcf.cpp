// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02gcf_(const Integer* m, const Integer* n, const Integer* sda, const Integer* lda, float a[],
    float b[], const float* tol, float* relerr, float x[], float* resmax, Integer* irank,
    Integer* iter, Integer* ifail) {
  convert(codes::e02gcf, ifail, [&](Conversion& call) {
    call.expect({least(Size(*lda)*(Size(*m)-1)+Size(*n), Size(*lda)*Size(*sda)), Size(*m), 1, 1,
        Size(*n), 1, 1, 1});
    auto* const wide_a = call.input(a,
        least(Size(*lda)*(Size(*m)-1)+Size(*n), Size(*lda)*Size(*sda)),
        Part{1, Size(*lda)*(Size(*m)-1)+Size(*n)});
    auto* const wide_b = call.output("b", b, Size(*m), Part{1, Size(*m)}, Part{1, Size(*m)});
    auto* const wide_tol = call.input(tol, 1, Part{1, 1});
    auto* const wide_relerr = call.output("relerr", relerr, 1, Part{1, 1}, Part{1, 1});
    auto* const wide_x = call.output("x", x, Size(*n), Part(), Part{1, 1});
    auto* const wide_resmax = call.output("resmax", resmax, 1, Part(), Part{1, 1});
    auto* const wide_irank = call.output("irank", irank, 1, Part(), Part{1, 1});
    auto* const wide_iter = call.output("iter", iter, 1, Part(), Part{1, 1});
    knotwork_wide_e02gcf_(m, n, sda, lda, wide_a, wide_b, wide_tol, wide_relerr, wide_x,
        wide_resmax, wide_irank, wide_iter, call.ifail());
    call.written_whole(wide_x, Part{1, Size(*n)});
  });
}
