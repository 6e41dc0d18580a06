#include "abi/fortran/report.h"

#include <cstdio>
#include <mutex>
#include <utility>

#include "abi/common/message.h"
#include "abi/fortran/runtime.h"
#include "abi/log/records.h"
#include "base/system/float_mode.h"
#include "base/system/system.h"

namespace knotwork::abi::fortran {
namespace {

constexpr int out_of_memory = -999;
constexpr int internal_error = -99;

constinit thread_local OutcomeCatcher* catcher = nullptr;

using LineWriter = FunctionRef<void(std::string_view)>;

void compose(const char* routine, const Fault& fault, int code, bool hard, LineWriter take) {
  const DefaultFloatScope scope;  // the value to be shown may be a signalling NaN
  constexpr std::string_view margin = " ** ";
  constexpr std::size_t line_width = 80;
  const auto write = [&](std::string_view text) {
    Message line;
    take((line << margin << text).text());
  };
  Message(fault, Notation::fortran).for_each_line(line_width - margin.size(), write);

  std::array<char, line_width> banner = {};
  std::snprintf(banner.data(), banner.size(),
                "ABNORMAL EXIT from NAG Library routine %s: IFAIL =%6d", routine, code);
  write(banner.data());
  write(hard ? "NAG hard failure - execution terminated" : "NAG soft failure - control returned");
}

/// Whether this thread may be within an I/O statement that has locked the unit, as in WRITE (*,*)
/// F(X) where F calls the library. gfortran shows that there is a statement, though not on which
/// unit.
bool may_hold(int unit) {
  const UnitKeeper keeper = knotwork_unit_keeper();
  if (keeper == UnitKeeper::c_streams) return false;
  const std::optional<bool> is_in_statement = system::has_own_locale();
  if (keeper == UnitKeeper::gfortran && is_in_statement) return *is_in_statement;
  return system::is_unit_locked(unit, knotwork_flush_unit);
}

void print(const char* routine, const Fault& fault, int code, bool hard) {
  const system::UncancellableScope scope;
  const Integer unit = current_unit(x04aaf_);
  if (unit < 0) return;
  if (std::in_range<int>(unit) && may_hold(static_cast<int>(unit))) {
    // Writing to the unit, or waiting for a thread that writes there, could block for ever.
    return compose(routine, fault, code, hard, [](std::string_view line) {
      std::fprintf(stderr, "%.*s\n", static_cast<int>(line.size()), line.data());
      std::fflush(stderr);
    });
  }
  static std::recursive_mutex in_one_piece;
  const std::scoped_lock lock(in_one_piece);
  compose(routine, fault, code, hard, [&](std::string_view line) { write_line(unit, line); });
}

}  // namespace

OutcomeCatcher::OutcomeCatcher(RoutineCodes of)
    : routine(of), outer_(std::exchange(catcher, this)) {}
OutcomeCatcher::~OutcomeCatcher() { catcher = outer_; }

void report(RoutineCodes routine, const Fault& fault, Integer* ifail) {
  conclude(routine, fault, std::nullopt, ifail);
}

void conclude(RoutineCodes routine, const Status& fault, const std::optional<FitSummary>& fit,
              Integer* ifail) {
  if (catcher != nullptr && catcher->routine.codes.data() == routine.codes.data()) {
    catcher->caught = fault;
    catcher->fit = fit;
    return;
  }
  const int code =
      !fault ? 0
             : routine.find(*fault).value_or(fault->cause == Cause::out_of_memory ? out_of_memory
                                                                                  : internal_error);
  const Integer on_entry = std::exchange(*ifail, code);
  log::record({routine.name, Notation::fortran, code}, fault, fit);
  if (!fault || (on_entry != 0 && on_entry != -1)) return;
  print(routine.name, *fault, code, on_entry == 0);
  if (on_entry == 0) system::end_program();
}

}  // namespace knotwork::abi::fortran
