#pragma once

#include <array>
#include <string_view>

#include "abi/common/fault.h"
#include "base/function_ref.h"

namespace knotwork::abi {

/// How an interface writes arguments: `X(1)` or `x[0]`.
enum class Notation { fortran, c };

/// A number to be written with at most this many significant digits.
struct Rounded {
  double value;
  int digits;
};

/// Text built without the heap, which may be the very thing that failed. Any excess is cut off.
class Message {
 public:
  Message() = default;
  Message(const Fault& fault, Notation notation);

  Message& operator<<(std::string_view text);
  Message& operator<<(Index value);
  Message& operator<<(double value);
  Message& operator<<(Rounded number);

  [[nodiscard]] std::string_view text() const { return {text_.data(), size_}; }
  [[nodiscard]] const char* c_str() const { return text_.data(); }

  /// Breaks the text at blanks into lines of at most `width` characters.
  void for_each_line(std::size_t width, FunctionRef<void(std::string_view)> take) const;

 private:
  void append(const Detail& detail, Notation notation);
  void append_name(std::string_view name, Notation notation);

  std::array<char, 1024> text_ = {};  ///< The last is always NUL.
  std::size_t size_ = 0;
};

}  // namespace knotwork::abi
