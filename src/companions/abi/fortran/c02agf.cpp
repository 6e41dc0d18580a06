#include "companions/abi/fortran_entry.h"
#include "companions/abi/roots.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void c02agf_(const CallerReal* a, const Integer* n, const int* /*scale*/, CallerReal* z,
             CallerReal* /*w*/, Integer* ifail) {
  conclude(codes::c02agf, guarded([&] { return find_roots(a, *n, z); }), ifail);
}
