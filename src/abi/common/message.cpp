#include "abi/common/message.h"

#include <charconv>
#include <cmath>

#include "abi/common/limits.h"
#include "abi/common/size_hint.h"
#include "abi/common/text.h"

namespace knotwork::abi {
namespace {

template <class... Arguments>
Message& append_number(Message& message, Arguments... number_and_format) {
  std::array<char, 32> digits = {};
  const char* const end = std::to_chars(digits.begin(), digits.end(), number_and_format...).ptr;
  return message << std::string_view(digits.data(), end - digits.data());
}

template <class... Handlers>
struct Overloaded : Handlers... {
  using Handlers::operator()...;
};
template <class... Handlers>
Overloaded(Handlers...) -> Overloaded<Handlers...>;

}  // namespace

Message::Message(const Fault& fault, Notation notation) {
  std::string_view rest = fault.text;
  for (const Detail& detail : fault.details) {
    const std::size_t slot = rest.find("{}");
    if (slot == std::string_view::npos) break;
    *this << rest.substr(0, slot);
    append(detail, notation);
    rest.remove_prefix(slot + 2);
  }
  *this << rest << size_hint(fault, notation);
}

Message& Message::operator<<(std::string_view text) {
  size_ += text.copy(text_.data() + size_, text_.size() - 1 - size_);
  return *this;
}

Message& Message::operator<<(Index value) { return append_number(*this, value); }

// The shortest digits that identify the value, so that a point one ulp outside looks outside.
Message& Message::operator<<(double value) {
  if (std::isnan(value)) return *this << "NaN";
  if (std::isinf(value)) return *this << (value > 0 ? "Infinity" : "-Infinity");
  if (is_single && fits_in_float(value) && as_stored(value, caller_precision) == value) {
    return append_number(*this, static_cast<float>(value));
  }
  return append_number(*this, value);
}

Message& Message::operator<<(Rounded number) {
  if (!std::isfinite(number.value)) return *this << number.value;
  return append_number(*this, number.value, std::chars_format::general, number.digits);
}

void Message::append_name(std::string_view name, Notation notation) {
  for (const char letter : name) {
    const char written = notation == Notation::fortran ? upper_case(letter) : letter;
    *this << std::string_view(&written, 1);
  }
}

void Message::append(const Detail& detail, Notation notation) {
  const auto append_argument = [&](const auto& argument) {
    append_name(argument.name, notation);
    *this << " = " << argument.value;
  };
  const auto append_element = [&](const Element& element) {
    append_name(element.array, notation);
    if (notation == Notation::fortran) {
      *this << "(" << element.index + 1 << ")";
    } else {
      *this << "[" << element.index << "]";
    }
    *this << " = " << element.value;
  };
  // Text may come from the caller, and be long or unprintable.
  const auto append_text = [&](std::string_view text) {
    constexpr std::size_t longest = 120;
    for (const char letter : text.substr(0, longest)) {
      *this << (letter >= ' ' && letter <= '~' ? std::string_view(&letter, 1) : "?");
    }
    if (text.size() > longest) *this << "...";
  };
  std::visit(
      Overloaded{[&](Index value) { *this << value; }, [&](double value) { *this << value; },
                 [&](const Name& name) { append_name(name.name, notation); },
                 [&](const Count& count) { append_argument(count); },
                 [&](const Real& real) { append_argument(real); }, append_element, append_text},
      detail);
}

void Message::for_each_line(std::size_t width, FunctionRef<void(std::string_view)> take) const {
  std::string_view rest = text();
  while (rest.size() > width) {
    std::size_t blank = rest.rfind(' ', width);
    // Keep each `name = value` on one line.
    while (blank != std::string_view::npos && blank > 0 &&
           (rest[blank - 1] == '=' || rest.substr(blank + 1).starts_with('='))) {
      blank = rest.rfind(' ', blank - 1);
    }
    const bool at_blank = blank != std::string_view::npos;
    take(rest.substr(0, at_blank ? blank : width));
    rest.remove_prefix(at_blank ? blank + 1 : width);
  }
  take(rest);
}

}  // namespace knotwork::abi
