#include <gtest/gtest.h>

#include <algorithm>

#include "support/catalogue.h"

namespace knotwork::test {
namespace {

bool has_finite_results(const Call& call) {
  return std::ranges::all_of(call.arguments(), [](const Argument& argument) {
    return argument.intent() != Intent::out || largest(argument.values()) < infinity;
  });
}

/// The outcome must be a documented refusal that wrote nothing, or a finite result.
void expect_orderly(Call call, const std::string& change) {
  SCOPED_TRACE(call.routine() + ", " + change);
  constexpr Index memory_cap = Index{64} << 20;
  const HeapWatch watch(HeapWatch::never, memory_cap);
  const int code = call.run();
  EXPECT_FALSE(HeapWatch::use().starved);
  if (code == 0 || call.codes().warnings.contains(code)) {
    EXPECT_TRUE(has_finite_results(call));
    return;
  }
  EXPECT_TRUE(call.codes().refusals.contains(code)) << code;
  // Interpolation works in the output array, so an overflow shows only once that is written.
  const bool late =
      call.routine() == "e01daf" && call.message().find("The fit overflows") != std::string::npos;
  EXPECT_TRUE(late || !call.wrote_anything()) << call.message();
}

Reals hostile_values(Type type) {
  if (type == Type::real64)
    return {not_a_number, infinity, -infinity, 1e308, -1e308, 5e-324, 0, -1};
  if (type == Type::real32) return {not_a_number, infinity, -infinity, 3e38, -3e38, 1e-45, 0, -1};
  return {0, -1, infinity, -infinity};  // the ends of the integer's range
}

TEST(HostileArguments, EachInTurnEndsInOrder) {
  for (const Call& call : small_calls()) {
    for (const Argument& argument : call.arguments()) {
      if (argument.intent() == Intent::out || argument.type() == Type::text) continue;
      const std::string& name = argument.name();
      const Index size = argument.size();
      for (const double value : size > 0 ? hostile_values(argument.type()) : Reals()) {
        const std::string change = name + " = " + testing::PrintToString(value);
        expect_orderly(call.with(name, Reals(size, value)), change);
        for (const Index i :
             size > 1 ? std::set<Index>{0, size / 2, size - 1} : std::set<Index>{}) {
          expect_orderly(call.with(name, i, value), change + " at " + std::to_string(i));
        }
      }
    }
  }
}

TEST(HostileArguments, CoordinatesThatSpanTooMuchOrTooLittleEndInOrder) {
  for (const Call& call : small_calls()) {
    for (const double factor : {1.7e308, 1e-310}) {
      Call changed = call;
      for (const Argument& argument : call.arguments()) {
        if (argument.type() != Type::real64 || argument.intent() == Intent::out) continue;
        if (argument.name() != "x" && argument.name() != "lamda") continue;
        changed = changed.with(argument.name(), mapped(mapped(argument.values(), 2, -1), factor));
      }
      expect_orderly(changed, "scale " + testing::PrintToString(factor));
    }
  }
}

TEST(HostileArguments, NothingIsTouchedBeforeTheStartOfAnArray) {
  for (Call call : small_calls()) {
    const Call reference = done(call);
    EXPECT_EQ(call.run(GuardedMemory::Guard::before), 0);
    EXPECT_TRUE(call.has_same_bits(reference)) << call.routine();
  }
}

TEST(HostileArguments, AnyBitPatternInEpsOrSEndsInOrder) {
  Random random(1);
  for (const Call& call : small_calls()) {
    for (const Argument& argument : call.arguments()) {
      if (argument.name() != "s" && argument.name() != "eps") continue;
      for (int trial = 0; trial < 20; ++trial) {
        const double value =
            std::ldexp(random.uniform(-0.2, 1), static_cast<int>(random.integer(-1074, 100)));
        expect_orderly(call.with(argument.name(), value), testing::PrintToString(value));
      }
    }
  }
}

}  // namespace
}  // namespace knotwork::test
