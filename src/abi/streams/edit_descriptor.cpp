// The rules are those of the Fortran standard, and where it leaves a choice, gfortran's.
#include "abi/streams/edit_descriptor.h"

#include <array>
#include <charconv>
#include <cmath>

#include "abi/common/text.h"

namespace knotwork::abi {
namespace {

struct Descriptor {
  char letter = 0;
  bool leads_with_digit = false;  ///< 1.5E+00 and not 0.15E+01.
  int width = 0;
  int decimals = 0;
  int exponent_digits = 0;  ///< 0 if it is not given.
};

std::optional<Descriptor> read_descriptor(std::string_view format) {
  std::string squeezed;
  for (const char letter : format) {
    if (letter != ' ') squeezed += upper_case(letter);
  }
  std::string_view rest = squeezed;
  const auto skip = [&](std::string_view text) {
    const bool is_there = rest.starts_with(text);
    if (is_there) rest.remove_prefix(text.size());
    return is_there;
  };
  const auto read_number = [&](int& value) {
    constexpr int largest = 160;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value);
    rest.remove_prefix(end - rest.data());
    return error == std::errc() && value >= 0 && value <= largest;
  };
  Descriptor found;
  skip("(");
  const bool is_scaled = skip("1P,") || skip("1P");
  found.leads_with_digit = is_scaled || rest.starts_with("ES");
  if (rest.empty()) return std::nullopt;
  found.letter = rest[0];
  if (!(skip("ES") || skip("E") || skip("D") || skip("G") || (!is_scaled && skip("F"))))
    return std::nullopt;
  if (!read_number(found.width) || !skip(".") || !read_number(found.decimals)) return std::nullopt;
  if (found.letter != 'F' && skip("E") && !read_number(found.exponent_digits)) return std::nullopt;
  if (rest != ")" || found.width == 0 || (found.letter != 'F' && found.decimals == 0))
    return std::nullopt;
  return found;
}

std::string digits_of(double magnitude, std::chars_format form, int decimals) {
  std::array<char, 512> text;
  return {text.data(), std::to_chars(text.begin(), text.end(), magnitude, form, decimals).ptr};
}

/// A zero before the point is dropped if that makes the number fit.
std::string in_field(double number, std::string digits, int width) {
  const std::string sign = std::signbit(number) ? "-" : "";
  if (std::ssize(sign) + std::ssize(digits) > width && digits.starts_with("0.") &&
      digits.size() > 2)
    digits.erase(0, 1);
  const int blanks = width - static_cast<int>(sign.size() + digits.size());
  return blanks < 0 ? std::string(width, '*') : std::string(blanks, ' ') + sign + digits;
}

std::string as_fixed(double number, int width, int decimals) {
  return in_field(
      number,
      digits_of(std::abs(number), std::chars_format::fixed, decimals) + (decimals == 0 ? "." : ""),
      width);
}

/// The number as 0.d × 10^exponent, with `count` digits d.
std::string significand_of(double number, int count, int& exponent) {
  std::string text = digits_of(std::abs(number), std::chars_format::scientific, count - 1);
  const std::size_t mark = text.find('e');
  exponent = std::stoi(text.substr(mark + 1)) + 1;
  text.resize(mark);
  std::erase(text, '.');
  return text;
}

std::string with_exponent(double number, const Descriptor& form) {
  const int lead = form.leads_with_digit ? 1 : 0;
  int exponent = 0;
  std::string text = significand_of(number, form.decimals + lead, exponent);
  text.insert(lead, form.leads_with_digit ? "." : "0.");
  exponent = number == 0 ? 0 : exponent - lead;
  const std::string digits = std::to_string(std::abs(exponent));
  const int zeros =
      (form.exponent_digits > 0 ? form.exponent_digits : 2) - static_cast<int>(digits.size());
  if (zeros < 0 && form.exponent_digits > 0) return std::string(form.width, '*');
  if (zeros >= 0) text += form.letter == 'D' ? 'D' : 'E';  // a third digit takes the letter's place
  text += exponent < 0 ? '-' : '+';
  text.append(std::max(zeros, 0), '0').append(digits);
  return in_field(number, text, form.width);
}

std::string as_general(double number, const Descriptor& form) {
  int exponent = 0;
  significand_of(number, form.decimals, exponent);
  if (exponent < 0 || exponent > form.decimals) return with_exponent(number, form);
  const int blanks = form.exponent_digits > 0 ? form.exponent_digits + 2 : 4;
  const std::string text =
      as_fixed(number, std::max(form.width - blanks, 0), form.decimals - exponent);
  return text.empty() || text[0] == '*' ? std::string(form.width, '*')
                                        : text + std::string(blanks, ' ');
}

}  // namespace

std::optional<std::string> edit_real(std::string_view format, double number) {
  const std::optional<Descriptor> form = read_descriptor(format);
  if (!form) return std::nullopt;
  if (std::isnan(number)) return in_field(0, "NaN", form->width);
  if (std::isinf(number))
    return in_field(number, form->width > 8 ? "Infinity" : "Inf", form->width);
  if (form->letter == 'F') return as_fixed(number, form->width, form->decimals);
  return form->letter == 'G' ? as_general(number, *form) : with_exponent(number, *form);
}

}  // namespace knotwork::abi
