#pragma once

#include "abi/common/fault.h"
#include "abi/common/text.h"

namespace knotwork::abi::fortran {

/// The argument START. Only its first character is read, and never its length, which C programs
/// leave out.
class Start {
 public:
  explicit Start(const char* text) : text_(text) {}

  [[nodiscard]] bool is_warm() const { return upper_case(*text_) == 'W'; }

  [[nodiscard]] Status check() const {
    if (is_warm() || upper_case(*text_) == 'C') return success;
    return Fault(Cause::start_mode, "START = '{}', but it must be 'C' for cold or 'W' for warm.",
                 std::string_view(text_, 1));
  }

 private:
  const char* text_;
};

}  // namespace knotwork::abi::fortran
