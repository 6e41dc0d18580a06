// An entry point that makes a fit starts a FitWatch, which gives the fit its policy and afterwards
// says what the log should show of it.
#pragma once

#include <array>
#include <chrono>
#include <initializer_list>
#include <optional>

#include "abi/common/fault.h"
#include "abi/common/limits.h"
#include "abi/log/settings.h"
#include "fit/policy.h"

namespace knotwork::abi {

/// A scalar argument of any type, to be read once the fit has ended. A null one is left out.
struct Figure {
  Figure() = default;
  template <class Number>
  Figure(const char* called, const Number* number)
      : name(called),
        address(number),
        read([](const void* at) { return static_cast<double>(*static_cast<const Number*>(at)); }) {}

  const char* name = nullptr;
  const void* address = nullptr;
  double (*read)(const void*) = nullptr;
};

struct FitSummary {
  static constexpr int most_fields = 12;

  std::array<knotwork_field, most_fields> fields = {};  ///< The sizes, and then the results.
  int size_count = 0;
  int field_count = 0;
  double seconds = 0;
  SafeguardReport safeguards;
};

class FitWatch {
 public:
  FitWatch(std::initializer_list<Figure> sizes, std::initializer_list<Figure> results = {});

  [[nodiscard]] Policy policy(Precision precision = caller_precision) {
    return {precision, log::safeguards_are_on(), report_, confirms_report_};
  }

  /// Nothing if nobody was listening when the fit began. The results are read only if there are
  /// any.
  [[nodiscard]] std::optional<FitSummary> summary(const Status& outcome) const;

 private:
  struct Notes {
    std::array<Figure, FitSummary::most_fields> figures;
    int size_count;
    std::chrono::steady_clock::time_point start;
  };

  /// Only if somebody listens. Small fits would feel the cost of clearing them.
  std::optional<Notes> notes_;
  bool confirms_report_ = false;
  SafeguardReport report_;
};

}  // namespace knotwork::abi
