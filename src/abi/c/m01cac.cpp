#include "abi/c/fail.h"
#include "abi/routines/support/sorting.h"

using namespace knotwork::abi;

void m01cac(double vec[], size_t n, Nag_SortOrder order, NagError* fail) {
  c::run(codes::m01cac, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"vec", vec}})) return fault;
    const auto count = static_cast<knotwork::Index>(std::min<size_t>(n, Length::largest));
    if (count > longest_array) {
      return Fault(Cause::count_too_large, "{}, but it can be at most {}.", Count{"n", count},
                   longest_array);
    }
    if (order != Nag_Ascending && order != Nag_Descending) {
      return Fault(Cause::bad_enumerator, "{}, but it must be Nag_Ascending or Nag_Descending.",
                   Count{"order", order});
    }
    return sort_values(vec, {{"1", 1}, {"n", count}}, order == Nag_Ascending ? "A" : "D");
  });
}
