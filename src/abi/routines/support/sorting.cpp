#include "abi/routines/support/sorting.h"

#include <vector>

#include "abi/common/text.h"
#include "base/sorting.h"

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
  const auto element = [&](Index i) {
    return Element{name, i, static_cast<double>(ranks[i]), true};
  };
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

Direction direction_of(const char* order) {
  return upper_case(*order) == 'D' ? Direction::descending : Direction::ascending;
}

template <class T>
std::span<T> part_of(T* array, const Section& section) {
  return {array + section.first.value - 1, array + section.last.value};
}

Integer lowest_rank(const Section& section) { return static_cast<Integer>(section.first.value); }

}  // namespace

Status sort_values(double* values, const Section& section, const char* order) {
  if (Status fault = check_sort(section, order)) return fault;
  sort_numbers(part_of(values, section), direction_of(order));
  return success;
}

Status rank_values(const double* values, const Section& section, const char* order,
                   Integer* ranks) {
  if (Status fault = check_sort(section, order)) return fault;
  rank_numbers(part_of(values, section), direction_of(order), lowest_rank(section),
               part_of(ranks, section).data());
  return success;
}

Status move_to_ranks(double* values, const Section& section, const Integer* ranks) {
  if (Status fault = check_permutation("irank", ranks, section)) return fault;
  const std::span<double> items = part_of(values, section);
  permute(items, part_of(ranks, section), lowest_rank(section), [&](Index i) { return items[i]; });
  return success;
}

Status invert_permutation(Integer* permutation, const Section& section) {
  if (Status fault = check_permutation("iperm", permutation, section)) return fault;
  const std::span<Integer> ranks = part_of(permutation, section);
  const Integer lowest = lowest_rank(section);
  permute<Integer, Integer>(ranks, ranks, lowest,
                            [&](Index i) { return static_cast<Integer>(lowest + i); });
  return success;
}

}  // namespace knotwork::abi
