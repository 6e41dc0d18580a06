// What a caller asks of every fit, beside its data.
#pragma once

#include "base/precision.h"
#include "fit/report.h"

namespace knotwork {

/// The paths that least squares on scattered data may take (fit/scattered/path_choice.h).
enum class Paths { either, orthogonal };

struct Policy {
  /// How the results will be stored.
  Precision precision;

  /// If false, a fit returns what its published method gives, and fit/safeguards does nothing.
  bool runs_safeguards;

  /// Receives an entry for each safeguard that changes the result. It starts empty, and only the
  /// calling thread writes.
  SafeguardReport& report;

  /// A safeguard can act during a search, and yet leave no trace in its result. If this is set, a
  /// fit in which one acted is repeated without them, and nothing is reported if the two agree.
  /// That takes time, so set it only if the report will be read.
  bool confirms_report = false;

  /// Only tests change this, to get the reference.
  Paths paths = Paths::either;
};

}  // namespace knotwork
