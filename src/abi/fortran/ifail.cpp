#include "abi/fortran/ifail.h"

#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <utility>

#include "abi/common/message.h"
#include "abi/fortran/runtime.h"

namespace knotwork::abi::fortran {
namespace {

constexpr int out_of_memory = -999;
constexpr int internal_error = -99;

void print(const char* routine, const Fault& fault, int code, bool hard) {
  const Integer unit = current_unit(x04aaf_);
  if (unit < 0) return;
  constexpr std::string_view margin = " ** ";
  constexpr std::size_t line_width = 80;
  const auto write = [&](std::string_view text) {
    Message line;
    write_line(unit, (line << margin << text).text());
  };
  Message(fault, Notation::fortran).for_each_line(line_width - margin.size(), write);

  std::array<char, line_width> banner = {};
  std::snprintf(banner.data(), banner.size(),
                "ABNORMAL EXIT from NAG Library routine %s: IFAIL =%6d", routine, code);
  write(banner.data());
  write(hard ? "NAG hard failure - execution terminated" : "NAG soft failure - control returned");
}

}  // namespace

void report(const char* routine, std::span<const Code> codes, const Fault& fault, Integer* ifail) {
  const int code =
      find_code(codes, fault)
          .value_or(fault.cause == Cause::out_of_memory ? out_of_memory : internal_error);
  const Integer on_entry = std::exchange(*ifail, code);
  if (on_entry != 0 && on_entry != -1) return;

  // Keeps each report in one piece, and lets only one thread end the program.
  static std::recursive_mutex reporting;
  const std::scoped_lock lock(reporting);
  {
    const DefaultFloatScope scope;  // the value to be shown may be a signalling NaN
    print(routine, fault, code, on_entry == 0);
  }
  // On exit the Fortran runtime flushes and closes the program's units.
  if (on_entry == 0) std::exit(EXIT_FAILURE);
}

}  // namespace knotwork::abi::fortran
