#include "companions/abi/fortran_entry.h"
#include "companions/abi/random.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void g05kff_(const Integer* genid, const Integer* subid, const Integer* seed, const Integer* lseed,
             Integer* state, Integer* lstate, Integer* ifail) {
  const SeedingCall call = {*genid, *subid, seed, *lseed, state, lstate};
  const bool is_query = *lstate < 1;
  const Status fault = guarded([&] { return call.run(); });
  if (!fault && !is_query) call.note_other_stream({"g05kff", Notation::fortran, 0});
  conclude(codes::g05kff, fault, ifail);
}
