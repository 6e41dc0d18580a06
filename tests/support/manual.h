// The tests take each routine's codes from its page of the manual, so the two cannot disagree.
#pragma once

#include <set>
#include <string>

namespace knotwork::test {

struct Codes {
  std::set<int> refusals;
  std::set<int> warnings;  ///< These come with a result.
  int out_of_memory;
};

const Codes& documented_codes(const std::string& routine);

/// Every name that the libraries export, without a Fortran routine's underscore.
std::set<std::string> exported_routines();

}  // namespace knotwork::test
