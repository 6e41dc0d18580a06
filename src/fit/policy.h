// What a caller asks of every fit, beside its data.
#pragma once

#include "base/precision.h"
#include "fit/report.h"

namespace knotwork {

struct Policy {
  /// How the results will be stored.
  Precision precision;

  /// If false, a fit returns what its published method gives, and fit/safeguards does nothing.
  bool runs_safeguards;

  /// Receives an entry for each safeguard that changes the result. Only the calling thread writes.
  SafeguardReport& report;
};

}  // namespace knotwork
