#include "companions/abi/c_entry.h"
#include "companions/abi/random.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void g05sac(Integer n, Integer state[], double x[], NagError* fail) {
  c::run(codes::g05sac, fail, [&]() -> Status {
    if (Status fault = c::check_not_null({{"state", state}})) return fault;
    if (Status fault = n > 0 ? c::check_not_null({{"x", x}}) : success) return fault;
    return fill_uniform(n, state, x);
  });
}
