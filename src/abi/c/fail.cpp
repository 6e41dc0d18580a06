#include "abi/c/fail.h"

#include "abi/c/code_names.h"
#include "abi/common/message.h"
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

void store(int code, std::string_view message, NagError& fail) {
  fail.code = code;
  fail.message[message.copy(fail.message, NAG_ERROR_BUF_LEN - 1)] = '\0';
}

}  // namespace

void report(RoutineCodes function, const Status& status, NagError* fail) {
  if (status) {
    const int code = code_of(function, *status);
    const Message message = compose(code, *status);
    if (fail == nullptr) {
      print(function.name, message.text());
      system::end_program();
    }
    store(code, message.text(), *fail);
    if (fail->print != Nag_FALSE) print(function.name, message.text());
  } else if (fail != nullptr) {
    store(NE_NOERROR, "NE_NOERROR:\n   The call succeeded.", *fail);
  }
  // Old handlers take their strings without const, but only read them.
  if (fail != nullptr && fail->handler != nullptr) {
    fail->handler(fail->message, fail->code, const_cast<char*>(function.name));
  }
}

}  // namespace knotwork::abi::c
