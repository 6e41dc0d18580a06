// Strings as programs write them. Nothing here depends on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace knotwork::abi {

/// Upper case in ASCII.
constexpr char upper_case(char letter) {
  return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
}

/// Removes from the front of `text` at most `most` characters of `set`, and returns them.
std::string_view take(std::string_view& text, std::string_view set,
                      std::size_t most = std::string_view::npos);

/// Without the white space at either end, or anything from a NUL on.
std::string_view trim(std::string_view text);

/// Trimmed, in upper case, and with each run of white space made one blank.
std::string normalise(std::string_view text);

/// A normalised Fortran number, such as `+3`, `1.`, `.5D-1` or `1.0-100`. One beyond the range of a
/// double gives an infinity or zero.
std::optional<double> read_number(std::string_view text);

}  // namespace knotwork::abi
