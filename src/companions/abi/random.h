#pragma once

#include "abi/log/records.h"
#include "companions/abi/caller.h"

namespace knotwork::abi::companions {

/// A call of g05kff or g05kfc. `genid` counts from 1.
struct SeedingCall {
  Index genid;
  Index subid;
  const Integer* seed;
  Index lseed;
  Integer* state;
  Integer* lstate;

  [[nodiscard]] Status run() const;

  /// After a success, tells the log if the stream is not NAG's. Call it unguarded.
  void note_other_stream(const log::Ending& ending) const;
};

Status fill_uniform(Index n, Integer* state, CallerReal* x);

// The older routines share one stream.
void seed_shared_stream(Index seed);
void seed_shared_stream_from_clock();
CallerReal shared_fraction();
CallerReal shared_uniform(const CallerReal* a, const CallerReal* b);
CallerReal shared_normal(const CallerReal* mean, const CallerReal* deviation);

}  // namespace knotwork::abi::companions
