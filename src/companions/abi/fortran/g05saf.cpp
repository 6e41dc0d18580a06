#include "companions/abi/fortran_entry.h"
#include "companions/abi/random.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void g05saf_(const Integer* n, Integer* state, CallerReal* x, Integer* ifail) {
  conclude(codes::g05saf, guarded([&] { return fill_uniform(*n, state, x); }), ifail);
}
