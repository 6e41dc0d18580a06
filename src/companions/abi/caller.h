// The companions take the caller's own reals, so one source serves every library.
#pragma once

#include <algorithm>
#include <limits>
#include <new>
#include <optional>

#include "abi/common/boundary.h"
#include "abi/common/checks.h"

namespace knotwork::companions {}

namespace knotwork::abi::companions {

namespace methods = knotwork::companions;

constexpr double largest_real = std::numeric_limits<CallerReal>::max();
constexpr double least_normal = std::numeric_limits<CallerReal>::min();

/// One that is too large becomes the largest that there is.
inline CallerReal for_caller(double value) {
  return static_cast<CallerReal>(std::clamp(value, -largest_real, largest_real));
}

/// Holds the default floating-point mode, except while the program's own function runs.
class CallbackGate {
 public:
  template <class Callback>
  void pass(const Callback& callback) {
    scope_.reset();
    callback();
    scope_.emplace();
  }

  /// The value of `function(&x)`. The conversions are ours, and stay in our mode.
  template <class Function>
  double value_of(const Function& function, double x) {
    const auto argument = static_cast<CallerReal>(x);
    volatile CallerReal value = 0;
    pass([&] { value = function(&argument); });
    return value;
  }

  [[nodiscard]] bool is_in_callback() const { return !scope_; }

 private:
  std::optional<DefaultFloatScope> scope_ = std::optional<DefaultFloatScope>(std::in_place);
};

/// As guarded(), for `body(gate)`. Whatever the program's function throws passes through.
template <class Body>
Status guarded_with_callbacks(const Body& body) {
  CallbackGate gate;
  try {
    return body(gate);
  } catch (const std::bad_alloc&) {
    if (gate.is_in_callback()) throw;
    return fault_of_exception();
  }
}

}  // namespace knotwork::abi::companions
