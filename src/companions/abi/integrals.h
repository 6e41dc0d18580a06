// Call these unguarded. They guard their own work, and leave the integrand in the caller's mode.
#pragma once

#include "companions/abi/caller.h"

namespace knotwork::abi::companions {

using CallerFunction = CallerReal (*)(const CallerReal* x);

/// The arguments that d01ajf, d01akf and d01amf share.
struct AdaptiveCall {
  CallerFunction f;
  const CallerReal* epsabs;
  const CallerReal* epsrel;
  CallerReal* result;
  CallerReal* abserr;
  CallerReal* w;
  Index lw;
  Integer* iw;
  Index liw;

  [[nodiscard]] Status run_singular(const CallerReal* a, const CallerReal* b) const;
  [[nodiscard]] Status run_oscillating(const CallerReal* a, const CallerReal* b) const;
  [[nodiscard]] Status run_infinite(const CallerReal* bound, Index inf) const;
};

struct PattersonCall {
  const CallerReal* a;
  const CallerReal* b;
  const CallerReal* epsr;
  Integer* npts;
  CallerReal* relerr;
  CallerFunction f;
  Index nlimit;

  [[nodiscard]] Status run(CallerReal& result) const;
};

Status integrate_table(const CallerReal* x, const CallerReal* y, Index n, CallerReal* ans,
                       CallerReal* er);

}  // namespace knotwork::abi::companions
