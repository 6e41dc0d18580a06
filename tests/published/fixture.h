#pragma once

#include <gtest/gtest.h>

#include <algorithm>

#include "support/calls.h"
#include "support/records.h"
#include "support/single.h"

namespace knotwork::test {

/// Rounding the data to 4 bytes moves each by up to 6e-8 of itself, and ill-conditioning magnifies
/// that. doc/single-precision.md states this figure.
constexpr double single_tolerance = 1e-6;

/// A test of one of NAG's examples, which must check every printed figure. The parameter is the
/// last letter of the routines' names, or 's' for the library for 4-byte reals.
class PublishedExample : public testing::TestWithParam<char> {
 protected:
  Records& open(const std::string& stem) {
    return open_shared(stem + (GetParam() == 'c' ? 'c' : 'f'));
  }
  Records& open_shared(const std::string& name, double tolerance = single_tolerance) {
    return example_.emplace("published/" + name + ".txt", GetParam() == 's' ? tolerance : 0);
  }
  static Call run(const Call& call) {
    if (GetParam() == 's' && single_routine(call.routine()) != nullptr)
      return done(in_single(call));
    return done(GetParam() == 'c' && has_twin(call) ? in_c(call) : call);
  }

  /// An argument of `make(x)` for each x in turn.
  template <class Make>
  static Reals at_each(const Reals& points, const char* name, Make make) {
    Reals results;
    for (const double x : points) {
      for (const double value : run(make(x))[name]) results.push_back(value);
    }
    return results;
  }

  static Reals distinct(const Reals& knots) { return {knots.begin() + 3, knots.end() - 3}; }
  static Reals spaced(const Reals& count_and_ends) {
    return evenly(static_cast<Index>(count_and_ends[0]), count_and_ends[1], count_and_ends[2]);
  }
  static Reals less(Reals values, const Reals& others) {
    std::ranges::transform(values, others, values.begin(), std::minus());
    return values;
  }

  void TearDown() override { EXPECT_EQ(example_.value().unchecked(), std::vector<std::string>()); }

 private:
  std::optional<Records> example_;
};

}  // namespace knotwork::test
