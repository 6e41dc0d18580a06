#include "support/table.h"

#include <numeric>

#include "support/calls/faces.h"

namespace knotwork::test {
namespace {

Section scalar(Lookup /*values*/) { return {1, 1, 1, true}; }
Section unstated(Lookup /*values*/) { return {1, std::numeric_limits<Index>::max(), 1, false}; }

Index total_of(const Reals& values) {
  return static_cast<Index>(std::accumulate(values.begin(), values.end(), 0.0));
}

}  // namespace

const std::map<std::string, Description>& descriptions() {
  static const std::map<std::string, Description> all = {
#include "support/table.inc"
  };
  return all;
}

Section part_of(const Call& call, Section (*touches)(Lookup)) {
  if (touches == nullptr) return {1, 0, 1, true};
  return touches([&](const std::string& name) -> Index {
    const Argument& argument = call.argument(name);
    return argument.type() == Type::text ? std::toupper(argument.text()[0]) : total_of(call[name]);
  });
}

Call call_of(const std::string& routine, const std::map<std::string, Reals>& inputs) {
  const Description& description = description_of(routine);
  const auto lookup = [&](const std::string& name) { return total_of(inputs.at(name)); };
  std::vector<Argument> arguments;
  for (const auto& [name, intent, type, reads, writes] : description.arguments) {
    if (inputs.contains(name)) {
      arguments.emplace_back(name, intent, type, inputs.at(name));
    } else if (writes == nullptr) {
      arguments.emplace_back(name);
    } else {
      arguments.emplace_back(name, Intent::out, type,
                             Reals(std::max<Index>(writes(lookup).last, 0), Argument::unset));
    }
  }
  return {routine, arguments, description.body};
}

}  // namespace knotwork::test
