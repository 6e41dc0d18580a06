#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <map>

#include "nag_errlist.h"
#include "support/calls.h"
#include "support/manual.h"

namespace knotwork::test {
namespace {

/// Changes a valid call in hostile ways, and judges the outcomes against its own.
class Assault {
 public:
  explicit Assault(const Call& valid) : before_(valid), after_(done(valid)) {}

  /// The outcome must be a documented refusal that wrote nothing, or a finite result.
  void expect_orderly(const Call& changed, const std::string& change) const {
    SCOPED_TRACE(changed.routine() + ", " + change);
    const Codes& codes = documented_codes(changed.routine());
    constexpr Index memory_cap = Index{64} << 20;
    const HeapWatch watch(HeapWatch::never, memory_cap);
    Call call = changed;
    const int code = call.run();
    EXPECT_FALSE(HeapWatch::use().starved);
    const bool gives_rank = code < 0 && call.routine().ends_with("surfit");
    const bool is_refused = codes.refusals.contains(code) && !call.wrote_anything();
    if (code == 0 || gives_rank || (codes.warnings.contains(code) && !is_refused)) {
      for (const Argument& argument : call.arguments()) expect_result(argument, changed, code);
      return;
    }
    EXPECT_TRUE(codes.refusals.contains(code)) << code;
    // As its page says, e01daf works in its output array, so an overflow shows only once that is
    // written.
    const bool late =
        call.routine() == "e01daf" && call.message().find("The fit overflows") != std::string::npos;
    EXPECT_TRUE(late || !call.wrote_anything()) << call.message();
  }

 private:
  /// What the valid call writes must be written, and all but a hostile value left in place finite.
  void expect_result(const Argument& argument, const Call& changed, int code) const {
    const std::string& name = argument.name();
    if (argument.intent() == Intent::in || argument.size() == 0) return;
    const Reals values = argument.values();
    const Reals valid = after_[name];
    const bool has_no_points = changed.routine().starts_with("e01cf") && changed.count("m") < 1;
    if (argument.intent() == Intent::out && !has_no_points && valid[0] != before_[name][0]) {
      EXPECT_NE(values[0], Argument::unset) << name << " was not written";
    }
    // A sort moves whatever it is given, and Aitken's table is stored even if it fails.
    const bool may_pass_on = changed.routine().starts_with("m01") ||
                             (code != 0 && changed.routine().starts_with("e01aa"));
    if (may_pass_on || largest(values) < infinity) return;
    const Reals given = changed[name];
    const Reals usual = before_[name];
    for (std::size_t i = 0; i < values.size(); ++i) {
      const bool is_ours = !std::isfinite(given[i]) && valid[i] == usual[i];
      EXPECT_TRUE(std::isfinite(values[i]) || is_ours) << name << " at " << i;
    }
  }

  Call before_;
  Call after_;
};

Reals hostile_values(Type type) {
  if (type == Type::real64)
    return {not_a_number, infinity, -infinity, 1e308, -1e308, 5e-324, 0, -1};
  if (type == Type::real32) return {not_a_number, infinity, -infinity, 3e38, -3e38, 1e-45, 0, -1};
  return {0, -1, infinity, -infinity};  // the ends of the integer's range
}

TEST(HostileArguments, EachInTurnEndsInOrder) {
  for (const Call& call : small_calls()) {
    const Assault assault(call);
    for (const Argument& argument : call.arguments()) {
      if (argument.intent() == Intent::out || argument.type() == Type::text) continue;
      const std::string& name = argument.name();
      const Index size = argument.size();
      for (const double value : size > 0 ? hostile_values(argument.type()) : Reals()) {
        const std::string change = name + " = " + testing::PrintToString(value);
        assault.expect_orderly(call.with(name, Reals(size, value)), change);
        for (const Index i :
             size > 1 ? std::set<Index>{0, size / 2, size - 1} : std::set<Index>{}) {
          assault.expect_orderly(call.with(name, i, value), change + " at " + std::to_string(i));
        }
      }
    }
  }
}

TEST(HostileArguments, CoordinatesThatSpanTooMuchOrTooLittleEndInOrder) {
  for (const Call& call : small_calls()) {
    const Assault assault(call);
    for (const double factor : {1.7e308, 1e-310}) {
      Call changed = call;
      for (const Argument& argument : call.arguments()) {
        if (argument.type() != Type::real64 || argument.intent() == Intent::out) continue;
        if (argument.name() != "x" && argument.name() != "lamda") continue;
        changed = changed.with(argument.name(), mapped(mapped(argument.values(), 2, -1), factor));
      }
      assault.expect_orderly(changed, "scale " + testing::PrintToString(factor));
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
    const Assault assault(call);
    for (const Argument& argument : call.arguments()) {
      if (argument.intent() != Intent::in) continue;
      if (argument.name() != "s" && argument.name() != "eps") continue;
      for (int trial = 0; trial < 24; ++trial) {
        // The lowest and highest exponents make subnormal numbers and NaNs, signalling ones too.
        const Index exponents[] = {0, 2047, random.integer(0, 2047), random.integer(900, 1050)};
        const Index bits = exponents[trial % 4] << 52 | random.integer(0, (Index{1} << 52) - 1);
        const double value =
            trial < 20 ? std::bit_cast<double>(bits) : -std::bit_cast<double>(bits);
        assault.expect_orderly(call.with(argument.name(), value), std::to_string(bits));
      }
    }
  }
}

// The last pointer is `fail`, which may be null.
TEST(HostileArguments, EachNullPointerOfACFunctionIsRefused) {
  const std::map<std::string, Index> optional = {{"x04cac", 2}, {"x04cbc", 5}};  // their texts
  for (const Call& call : small_calls()) {
    if (!call.routine().ends_with('c')) continue;
    SCOPED_TRACE(call.routine());
    Index accepted = 0;
    const Index pointers = done(call).pointer_count() - 1;
    for (Index pointer = 0; pointer < pointers; ++pointer) {
      testing::internal::CaptureStdout();
      const int code = call.with_null(pointer).run();
      testing::internal::GetCapturedStdout();
      accepted += static_cast<Index>(code == 0);
      if (code != 0) expect_refusal(call.with_null(pointer), NE_BAD_PARAM, "is a null pointer");
    }
    EXPECT_EQ(accepted, optional.contains(call.routine()) ? optional.at(call.routine()) : 0);
  }
}

TEST(HostileArguments, EveryExportedRoutineIsTried) {
  // These take nothing that could be wrong. The whole client programs call them.
  std::set<std::string> tried = {"a00aaf", "x04baf", "x04bdc", "x04bjc"};
  for (const Call& call : small_calls()) tried.insert(call.routine());
  EXPECT_EQ(tried, exported_routines());
}

}  // namespace
}  // namespace knotwork::test
