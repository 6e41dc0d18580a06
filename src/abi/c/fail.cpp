#include "abi/c/fail.h"

#include "abi/c/code_names.h"
#include "abi/common/message.h"
#include "abi/log/records.h"
#include "base/system/system.h"

namespace knotwork::abi::c {
namespace {

int code_of(RoutineCodes function, const Fault& fault) {
  if (fault.cause == Cause::out_of_memory) return NE_ALLOC_FAIL;
  if (fault.cause == Cause::null_pointer) return NE_BAD_PARAM;
  return function.find(fault).value_or(NE_INTERNAL_ERROR);
}

/// The code's name and a colon, then the explanation indented by two blanks.
Message compose(int code, const Fault& fault) {
  const DefaultFloatScope scope;  // the value to be shown may be a signalling NaN
  constexpr std::size_t line_width = 78;
  Message message;
  message << code_name(code) << ":";
  Message(fault, Notation::c).for_each_line(line_width, [&](std::string_view line) {
    message << "\n  " << line;
  });
  return message;
}

void print(const char* function, std::string_view message) {
  constexpr int console_unit = 6;
  const system::UncancellableScope scope;
  system::flush_program_output(console_unit);
  std::fprintf(stderr, "Error in %s:\n%.*s\n", function, static_cast<int>(message.size()),
               message.data());
  std::fflush(stderr);
}

}  // namespace

void report(RoutineCodes function, const Status& status, NagError* fail) {
  if (!status) return succeed(function, fail);
  report(function, status, std::nullopt, fail);
}

void report(RoutineCodes function, const Status& status, const std::optional<FitSummary>& fit,
            NagError* fail) {
  const int code = status ? code_of(function, *status) : NE_NOERROR;
  if (status || fit) log::record({function.name, Notation::c, code, code_name(code)}, status, fit);
  if (!status) return succeed(function, fail);
  const Message message = compose(code, *status);
  if (fail == nullptr) {
    print(function.name, message.text());
    system::end_program();
  }
  fail->code = code;
  fail->message[message.text().copy(fail->message, NAG_ERROR_BUF_LEN - 1)] = '\0';
  if (fail->print != Nag_FALSE) print(function.name, message.text());
  call_handler(function, *fail);
}

}  // namespace knotwork::abi::c
