#include <functional>

#include "companions/abi/c_entry.h"
#include "companions/abi/extreme_element.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void f16jnc(Integer n, const double x[], Integer incx, Integer* k, double* r, NagError* fail) {
  c::run(codes::f16jnc, fail, [&] { return find_extreme(n, x, incx, k, r, std::greater()); });
}
