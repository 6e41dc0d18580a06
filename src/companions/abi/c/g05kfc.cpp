#include "companions/abi/c_entry.h"
#include "companions/abi/random.h"

using namespace knotwork::abi;
using namespace knotwork::abi::companions;

void g05kfc(Nag_BaseRNG genid, Integer subid, const Integer seed[], Integer lseed, Integer state[],
            Integer* lstate, NagError* fail) {
  const SeedingCall call = {
      knotwork::Index{genid} - Nag_Basic + 1, subid, seed, lseed, state, lstate};
  const bool is_query = lstate != nullptr && *lstate < 1;
  const Status fault = guarded([&]() -> Status {
    if (genid < Nag_Basic || genid > Nag_MRG32k3a)
      return Fault(Cause::generator, "{}, but it must be a Nag_BaseRNG.", Count{"genid", genid});
    if (is_query) return call.run();
    if (Status null = c::check_not_null({{"seed", seed}, {"state", state}, {"lstate", lstate}}))
      return null;
    return call.run();
  });
  if (!fault && !is_query)
    call.note_other_stream({"g05kfc", Notation::c, NE_NOERROR, "NE_NOERROR"});
  c::report(codes::g05kfc, fault, fail);
}
