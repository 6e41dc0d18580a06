// Turns the outcome of a call into lines of the log, and records for the program's callback.
#pragma once

#include "abi/common/message.h"
#include "abi/log/fit_watch.h"

namespace knotwork::abi::log {

/// The sum of the kinds of record (knotwork.h) that the log file or the callback would take.
int kinds_wanted();

/// How a call ended, in the terms of its interface.
struct Ending {
  const char* routine;
  Notation notation;
  int code;
  const char* code_name = "";  ///< C's codes have names.
  const char* code_argument = "ifail";
};

/// Call it outside the guard, and before anything is printed: the callback runs in the program's
/// floating-point mode, and a hard failure does not return.
void record(const Ending& ending, const Status& outcome, const std::optional<FitSummary>& fit);

}  // namespace knotwork::abi::log
