// Runs the comparisons on every library and instruction set, and reads what they print.
#pragma once

#include "published/example.h"

namespace knotwork::test {

/// One case, through one interface of one library.
struct Trial : Report {
  std::string instruction_set;
  std::string interface_name;
  bool is_single = false;
};

struct Findings {
  std::string library;
  std::vector<std::string> instruction_sets;  ///< The widest comes last.
  std::vector<Trial> trials;
  std::vector<std::string> breakdowns;  ///< Processes that did not finish.
};

Findings gather_findings();

}  // namespace knotwork::test
