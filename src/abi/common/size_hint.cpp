#include "abi/common/size_hint.h"

#include <bit>
#include <utility>

#include "abi/common/limits.h"

namespace knotwork::abi {
namespace {

bool is_everyday(double value) { return std::abs(value) > 1e-12 && std::abs(value) < 1e12; }

/// The upper half of a double is nearly always a likely float, so the evidence is in the lower one.
/// Returns 2 for a pattern of bits that true doubles seldom have, and 1 for one that about 1% have.
int evidence_of_floats(double value) {
  const auto [low, high] = std::bit_cast<std::array<float, 2>>(value);
  if (!is_everyday(low)) return 0;
  if (high == 0) return 2;
  const auto is_round = [](float half) { return std::bit_cast<std::uint32_t>(half) % 4096 == 0; };
  if (is_everyday(high) && is_round(low) && is_round(high)) return 2;
  if (!(high / low > 0.25 && high / low < 4)) return 0;
  return std::abs(value) > 1e30 || std::abs(value) < 1e-30 ? 2 : 1;
}

/// A small 32-bit integer, with whatever follows it in memory as the upper half.
bool holds_narrow_integer(Index value) {
  const auto low = static_cast<std::int32_t>(value);
  return !std::in_range<std::int32_t>(value) && low > 0 && low < (1 << 24);
}

bool has_wrong_width(const Detail& detail) {
  if (const auto* count = std::get_if<Count>(&detail)) {
    return sizeof(Integer) == 8 && holds_narrow_integer(count->value);
  }
  // A length that is computed from such a count has the same upper half.
  if (const auto* number = std::get_if<Index>(&detail)) {
    return sizeof(Integer) == 8 && holds_narrow_integer(*number);
  }
  const auto* element = std::get_if<Element>(&detail);
  if (element == nullptr || !element->is_integer) return false;
  if (sizeof(Integer) == 4) return element->index == 1 && element->value == 0;  // an upper half
  return std::abs(element->value) < 1e15 &&
         holds_narrow_integer(static_cast<Index>(element->value));
}

}  // namespace

std::string_view size_hint(const Fault& fault, Notation notation) {
  if (fault.has_result) return "";
  if (std::ranges::any_of(fault.details, has_wrong_width)) {
    if (sizeof(Integer) == 8) {
      return " That looks like a 32-bit integer read as 64 bits. If the program's integers have "
             "32, "
             "link libknotwork (lp64).";
    }
    return " That may be half of a 64-bit integer. If the program's integers have 64 bits, link "
           "libknotwork64 (ilp64).";
  }
  int evidence = 0;
  for (const Detail& detail : fault.details) {
    if (const auto* value = std::get_if<double>(&detail)) evidence += evidence_of_floats(*value);
    if (const auto* real = std::get_if<Real>(&detail)) evidence += evidence_of_floats(real->value);
    if (const auto* one = std::get_if<Element>(&detail)) evidence += evidence_of_floats(one->value);
  }
  if (is_single || notation == Notation::c || evidence < 2) return "";
  return " That looks like two 4-byte reals read as one of 8 bytes. If the program's reals have 4 "
         "bytes, link libknotwork_single.";
}

}  // namespace knotwork::abi
