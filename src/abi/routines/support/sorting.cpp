#include "abi/routines/support/sorting.h"

#include <vector>

#include "abi/common/text.h"

namespace knotwork::abi {
namespace {

Range range_of(const Section& section) { return {section.first.value - 1, section.last.value}; }

Status check_section(const Section& section) {
  if (Status fault = check_count(Cause::index_range, section.first, 1)) return fault;
  return check_count(Cause::index_range, section.last, section.first.value);
}

Status check_sort(const Section& section, const char* order) {
  if (Status fault = check_section(section)) return fault;
  if (upper_case(*order) == 'A' || upper_case(*order) == 'D') return success;
  return Fault(Cause::bad_enumerator, "{} begins with '{}', but it must be 'A' or 'D'.",
               Name{"order"}, std::string_view(order, 1));
}

Status check_permutation(const char* name, const Integer* ranks, const Section& section) {
  if (Status fault = check_section(section)) return fault;
  const Range range = range_of(section);
  const auto element = [&](Index i) { return Element{name, i, static_cast<double>(ranks[i])}; };
  for (Index i = range.first; i < range.end; ++i) {
    if (ranks[i] <= range.first || ranks[i] > range.end) {
      return Fault(Cause::rank_out_of_range, "{}, but it must lie between {} and {}.", element(i),
                   section.first, section.last);
    }
  }
  std::vector<bool> seen(range.size());
  for (Index i = range.first; i < range.end; ++i) {
    auto is_seen = seen[ranks[i] - 1 - range.first];
    if (is_seen) {
      return Fault(Cause::rank_repeated, "{}, but an earlier element has that value.", element(i));
    }
    is_seen = true;
  }
  return success;
}

}  // namespace

Status sort_values(double* values, const Section& section, const char* order) {
  if (Status fault = check_sort(section, order)) return fault;
  double* const first = values + range_of(section).first;
  double* const end =
      std::partition(first, values + section.last.value, [](double x) { return !std::isnan(x); });
  std::sort(first, end);
  if (upper_case(*order) == 'D') std::reverse(first, end);
  return success;
}

Status rank_values(const double* values, const Section& section, const char* order,
                   Integer* ranks) {
  if (Status fault = check_sort(section, order)) return fault;
  const Range range = range_of(section);
  const double sign = upper_case(*order) == 'D' ? -1 : 1;
  std::vector<std::pair<double, Index>> keyed;  // so ties keep their order
  keyed.reserve(range.size());
  for (Index i = range.first; i < range.end; ++i) {
    if (!std::isnan(values[i])) keyed.emplace_back(sign * values[i], i);
  }
  std::sort(keyed.begin(), keyed.end());
  auto rank = static_cast<Integer>(range.first);
  for (const auto& [key, i] : keyed) ranks[i] = ++rank;
  for (Index i = range.first; i < range.end; ++i) {
    if (std::isnan(values[i])) ranks[i] = ++rank;
  }
  return success;
}

Status move_to_ranks(double* values, const Section& section, const Integer* ranks) {
  if (Status fault = check_permutation("irank", ranks, section)) return fault;
  const Range range = range_of(section);
  const std::vector<double> given(values + range.first, values + range.end);
  for (Index i = range.first; i < range.end; ++i) values[ranks[i] - 1] = given[i - range.first];
  return success;
}

Status invert_permutation(Integer* permutation, const Section& section) {
  if (Status fault = check_permutation("iperm", permutation, section)) return fault;
  const Range range = range_of(section);
  const std::vector<Integer> given(permutation + range.first, permutation + range.end);
  for (Index i = range.first; i < range.end; ++i) {
    permutation[given[i - range.first] - 1] = static_cast<Integer>(i + 1);
  }
  return success;
}

}  // namespace knotwork::abi
