#pragma once

#include "abi/common/checks.h"

namespace knotwork::abi {

/// The elements `first` to `last` of an array, counted from 1.
struct Section {
  Count first;
  Count last;
};

/// `order` begins with 'A' or 'D', in either case.
Status sort_values(double* values, const Section& section, const char* order);
Status rank_values(const double* values, const Section& section, const char* order, Integer* ranks);

Status move_to_ranks(double* values, const Section& section, const Integer* ranks);
Status invert_permutation(Integer* permutation, const Section& section);

}  // namespace knotwork::abi
