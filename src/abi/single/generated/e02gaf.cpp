// Written by scripts/generate from the table in routines/.
// clang-format off
#include "abi/single/conversion.h"

using namespace knotwork::abi;
using namespace knotwork::abi::single;

void e02gaf_(const Integer* m, float a[], const Integer* lda, float b[], const Integer* nplus2,
    const float* toler, float x[], float* resid, Integer* irank, Integer* iter, Integer iwork[],
    Integer* ifail) {
  convert(codes::e02gaf, ifail, [&](Conversion& call) {
    call.expect({least(Size(*lda)*(Size(*nplus2)-3)+Size(*m), Size(*lda)*Size(*nplus2)), Size(*m),
        1, Size(*nplus2), 1, 1, 1});
    auto* const wide_a = call.input(a,
        least(Size(*lda)*(Size(*nplus2)-3)+Size(*m), Size(*lda)*Size(*nplus2)),
        Part{1, Size(*lda)*(Size(*nplus2)-3)+Size(*m)});
    auto* const wide_b = call.output("b", b, Size(*m), Part{1, Size(*m)}, Part{1, Size(*m)});
    auto* const wide_toler = call.input(toler, 1, Part{1, 1});
    auto* const wide_x = call.output("x", x, Size(*nplus2), Part(), Part{1, 1});
    auto* const wide_resid = call.output("resid", resid, 1, Part(), Part{1, 1});
    auto* const wide_irank = call.output("irank", irank, 1, Part(), Part{1, 1});
    auto* const wide_iter = call.output("iter", iter, 1, Part(), Part{1, 1});
    knotwork_wide_e02gaf_(m, wide_a, lda, wide_b, nplus2, wide_toler, wide_x, wide_resid,
        wide_irank, wide_iter, iwork, call.ifail());
    call.written_whole(wide_x, Part{1, Size(*nplus2)-2});
  });
}
