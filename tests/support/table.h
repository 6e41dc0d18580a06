// What the table of routines says of the Fortran arguments.
#pragma once

#include <map>

#include "support/call.h"

namespace knotwork::test {

/// Elements counted from 1. Unless it is whole, some of them may be skipped.
struct Section {
  Index first;
  Index last;
  Index stride;
  bool whole;

  [[nodiscard]] bool holds(Index element) const {
    return element >= first && element <= last && (element - first) % stride == 0;
  }
};

/// Gives the value of an integer argument, the sum of an array of them, or a letter in upper case.
using Lookup = const std::function<Index(const std::string&)>&;

struct DescribedArgument {
  std::string name;
  Intent intent;
  Type type;
  Section (*reads)(Lookup);  ///< Null if nothing is.
  Section (*writes)(Lookup);
};

struct Description {
  Call::Body body;
  std::vector<DescribedArgument> arguments;
};

/// Of every Fortran routine.
const std::map<std::string, Description>& descriptions();

inline const Description& description_of(const std::string& routine) {
  return descriptions().at(routine);
}

/// The part that a call touches, by `reads` or `writes`.
Section part_of(const Call& call, Section (*touches)(Lookup));

/// A call of a routine that has an IFAIL, given the values of its inputs. A text is a list of its
/// letters. Each output gets exactly the room that the table says is written.
Call call_of(const std::string& routine, const std::map<std::string, Reals>& inputs);

/// As the value of a scalar input.
template <class Number>
Reals one(Number value) {
  return {static_cast<double>(value)};
}

}  // namespace knotwork::test
