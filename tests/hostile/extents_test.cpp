// The table of routines must tell the truth about what a call reads and writes.
#include <gtest/gtest.h>

#include <algorithm>

#include "support/calls.h"
#include "support/table.h"

namespace knotwork::test {
namespace {

std::vector<Call> fortran_calls() {
  std::vector<Call> calls = small_calls();
  std::erase_if(calls, [](const Call& call) { return call.routine().ends_with('c'); });
  return calls;
}

/// Calls `visit` for each argument that the call and the table both have, and that holds numbers.
void for_each_described(const Call& call,
                        const std::function<void(const DescribedArgument&)>& visit) {
  for (const DescribedArgument& described : description_of(call.routine()).arguments) {
    SCOPED_TRACE(call.routine() + ", " + described.name);
    const bool is_given = std::ranges::count(call.arguments(), described.name, &Argument::name) > 0;
    if (is_given && described.type != Type::text) visit(described);
  }
}

/// The call with three more elements in an array, and rubbish wherever nothing should be read.
Call with_rubbish(const Call& call, const DescribedArgument& described) {
  const Section read = part_of(call, described.reads);
  Reals values = call[described.name];
  values.resize(values.size() + 3);
  for (Index i = 0; i < std::ssize(values); ++i) {
    if (!read.holds(i + 1) || i + 3 >= std::ssize(values)) values[i] = -12345;
  }
  return call.with(described.name, values);
}

TEST(Extents, OnlyTheStatedPartsAreReadAndWritten) {
  for (const Call& call : fortran_calls()) {
    const Call valid = done(call);
    for_each_described(call, [&](const DescribedArgument& described) {
      const std::string& name = described.name;
      if (call.argument(name).intent() == Intent::work) {  // it cannot be touched in any test
        EXPECT_TRUE(described.reads == nullptr && described.writes == nullptr);
        return;
      }
      EXPECT_NE(described.intent, Intent::work);
      const Call before = with_rubbish(call, described);
      const Call after = done(before);
      const Section written = part_of(after, described.writes);
      const Reals given = before[name];
      const Reals found = after[name];
      const Reals usual = valid[name];
      for (Index i = 0; i < std::ssize(given); ++i) {
        if (!written.holds(i + 1)) {
          ASSERT_EQ(found[i], given[i]) << i;
        } else if (written.whole) {
          ASSERT_EQ(found[i], usual.at(i)) << i;
        }
      }
      EXPECT_TRUE(after.with(name, usual).has_same_bits(valid));
    });
  }
}

}  // namespace
}  // namespace knotwork::test
