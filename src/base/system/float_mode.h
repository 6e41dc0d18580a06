// The library computes in the default floating-point mode, whatever its caller has set: no traps,
// rounding to nearest, gradual underflow.
#pragma once

#ifdef __x86_64__
#include <xmmintrin.h>
#else
#include <cfenv>
#endif

namespace knotwork {

/// A thread's floating-point controls and exception flags.
class FloatMode {
 public:
#ifdef __x86_64__
  // <cfenv> also saves the x87 unit, which we never use, and takes longer than evaluating a spline.
  static FloatMode current() { return FloatMode(_mm_getcsr()); }
  static void install_default() { _mm_setcsr(default_controls); }
  [[nodiscard]] bool is_known_default() const { return (state_ & ~flags) == default_controls; }
  void install() const { _mm_setcsr(state_); }

 private:
  using State = unsigned;
  static constexpr State default_controls = 0x1f80;
  static constexpr State flags = 0x3f;
#else
  static FloatMode current() {
    State state;
    std::fegetenv(&state);
    return FloatMode(state);
  }
  static void install_default() { std::fesetenv(FE_DFL_ENV); }
  [[nodiscard]] static bool is_known_default() { return false; }
  void install() const { std::fesetenv(&state_); }

 private:
  using State = std::fenv_t;
#endif
  explicit FloatMode(State state) : state_(state) {}
  State state_;
};

/// Holds the default mode for its lifetime, then restores the previous controls and flags.
class DefaultFloatScope {
 public:
  DefaultFloatScope() {
    if (!saved_.is_known_default()) FloatMode::install_default();
  }
  DefaultFloatScope(const DefaultFloatScope&) = delete;
  DefaultFloatScope& operator=(const DefaultFloatScope&) = delete;
  ~DefaultFloatScope() { saved_.install(); }

 private:
  FloatMode saved_ = FloatMode::current();
};

}  // namespace knotwork
