#include "support/refusals.h"

#include <gtest/gtest.h>

#include "abi/c/code_names.h"
#include "support/manual.h"
#include "support/single.h"

namespace knotwork::test {
namespace {

std::string upper(std::string text) {
  for (char& letter : text) letter = static_cast<char>(std::toupper(letter));
  return text;
}

std::string in_fortran_notation(std::string message) {
  for (const auto& [in_c, in_fortran] : {std::pair("spline->nx", "px"),
                                         {"spline->ny", "py"},
                                         {"spline->n ", "ncap7 "},
                                         {"spline->", ""},
                                         {"weights", "w"},
                                         {"pds", "lds"}}) {
    for (std::size_t at = 0; (at = message.find(in_c)) != std::string::npos;) {
      message.replace(at, std::strlen(in_c), in_fortran);
    }
  }
  for (std::size_t at = 0; (at = message.find('[')) != std::string::npos;) {
    const std::string element = '(' + std::to_string(std::stol(message.substr(at + 1)) + 1) + ')';
    message.replace(at, message.find(']', at) + 1 - at, element);
  }
  return upper(message);
}

/// Whether no value has left the range of a float, or come to equal another.
bool survives_rounding(const Call& call, const Call& single) {
  const auto distinct_numbers = [](const Call& some) {
    std::set<double> seen = {0};
    for (const Argument& argument : some.arguments()) {
      for (const double value : argument.values()) seen.insert(std::isfinite(value) ? value : 0);
    }
    return seen.size();
  };
  return distinct_numbers(call) == distinct_numbers(single);
}

}  // namespace

void expect_codes(const Call& call, int ifail, int code, const std::string& words) {
  SCOPED_TRACE(call.routine() + ": " + words);
  expect_refusal(call, ifail, words);
  EXPECT_TRUE(documented_codes(call.routine()).refusals.contains(ifail));
  for (const Call& single : in_single(std::vector{call})) {
    if (survives_rounding(call, single))
      expect_refusal(single, ifail, words.substr(0, words.find('=')));
  }
  if (code == fortran_only) return;

  Call twin = in_c(call);
  expect_refusal(twin, code, std::string(abi::c::code_name(code)) + ':');
  EXPECT_TRUE(documented_codes(twin.routine()).refusals.contains(code));
  twin.run();
  EXPECT_NE(in_fortran_notation(twin.message()).find(upper(words)), std::string::npos)
      << twin.message();
}

void expect_shortage(const Call& call, const std::string& name, int ifail) {
  expect_refusal(call.with(name, call.scalar(name) - 1), ifail,
                 upper(name) + " = " + std::to_string(call.count(name) - 1));
}

}  // namespace knotwork::test
