#include "abi/common/text.h"

#include <charconv>
#include <limits>

namespace knotwork::abi {
namespace {

constexpr std::string_view white_space = " \t\r\n\v\f";
constexpr std::string_view digits = "0123456789";

}  // namespace

std::string_view take(std::string_view& text, std::string_view set, std::size_t most) {
  const std::string_view taken = text.substr(0, std::min(text.find_first_not_of(set), most));
  text.remove_prefix(taken.size());
  return taken;
}

std::string_view trim(std::string_view text) {
  text = text.substr(0, text.find('\0'));
  take(text, white_space);
  return text.substr(0, text.find_last_not_of(white_space) + 1);
}

std::string normalise(std::string_view text) {
  std::string normal;
  for (text = trim(text); !text.empty(); text.remove_prefix(1)) {
    if (!take(text, white_space).empty()) normal += ' ';
    normal += upper_case(text.front());
  }
  return normal;
}

std::optional<double> read_number(std::string_view text) {
  const bool negative = take(text, "+-", 1) == "-";
  std::string plain(take(text, digits));
  const bool below_one = plain.find_first_not_of('0') == std::string::npos;
  plain += take(text, ".", 1);
  plain += take(text, digits);
  if (plain.find_first_of(digits) == std::string::npos) return std::nullopt;

  bool tends_to_zero = below_one;
  if (!text.empty()) {
    // Fortran drops the letter when it writes an exponent of three digits.
    const std::string_view letter = take(text, "EDQ", 1);
    const std::string_view sign = take(text, "+-", 1);
    const std::string_view exponent = take(text, digits);
    if ((letter.empty() && sign.empty()) || exponent.empty() || !text.empty()) return std::nullopt;
    plain.append("e").append(sign).append(exponent);
    tends_to_zero = sign == "-";
  }

  double value = 0;
  if (std::from_chars(plain.data(), plain.data() + plain.size(), value).ec != std::errc()) {
    value = tends_to_zero ? 0 : std::numeric_limits<double>::infinity();
  }
  return (negative ? -value : value) + 0.0;
}

}  // namespace knotwork::abi
