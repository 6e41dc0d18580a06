// NAG's examples, as cases that both the test suite and knotwork-selftest run.
#pragma once

#include <algorithm>
#include <numeric>
#include <optional>

#include "support/calls.h"
#include "support/records.h"
#include "support/single.h"

namespace knotwork::test {

/// Rounding the data to 4 bytes moves each by up to 6e-8 of itself, and ill-conditioning magnifies
/// that. doc/single-precision.md states this figure.
constexpr double single_tolerance = 1e-6;

struct Report {
  std::string example;
  std::set<std::string> routines;  ///< By their Fortran names.
  std::vector<Figure> figures;
  std::string failure;  ///< Why the case did not compare every printed figure.
};

class PublishedExample {
 public:
  virtual ~PublishedExample() = default;

  /// The face is 'f' for Fortran, 'c' for C, or 's' for the library for 4-byte reals.
  Report report(char face);

 protected:
  virtual void check() = 0;

  static char face() { return present_face; }
  Records& open(const std::string& stem) { return open_shared(stem + (face() == 'c' ? 'c' : 'f')); }
  Records& open_shared(const std::string& name, double tolerance = single_tolerance);

  /// For a case that calls a routine directly.
  static void note_routine(const std::string& routine) { present_report.routines.insert(routine); }

  /// Makes a Fortran call through the present face, if that has it. Throws unless it succeeds.
  static Call run(const Call& call) { return run_as(face(), call); }
  static Call run_as(char face, const Call& call);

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

 private:
  static inline char present_face = 'f';
  static inline Report present_report;
  std::optional<Records> example_;
};

struct PublishedCase {
  const char* name;
  Report (*run)(char face);
};

std::vector<PublishedCase>& published_cases();

template <class Case>
bool list_case(const char* name) {
  published_cases().push_back({name, [](char face) { return Case().report(face); }});
  return true;
}

/// Those that this program can reach.
std::string published_faces();

/// Defines a case, whose body follows, with the helpers of a class derived from PublishedExample.
#define PUBLISHED_CASE(Helpers, Name)                                                            \
  struct Helpers##Name final : public Helpers {                                                  \
    void check() override;                                                                       \
  };                                                                                             \
  [[maybe_unused]] const bool listed_##Helpers##Name = list_case<Helpers##Name>(#Helpers #Name); \
  void Helpers##Name::check()

}  // namespace knotwork::test
