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
  // <cfenv> also saves the x87 unit, which Linux never uses, and takes longer than evaluating a
  // spline.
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

#ifdef _WIN32
/// MinGW's logarithms and powers run on the x87 unit, which has a mode and flags of its own.
class X87Scope {
 public:
  X87Scope() {
    asm volatile("fnstcw %0; fnstsw %1" : "=m"(controls_), "=m"(status_));
    if (controls_ != default_controls) asm volatile("fldcw %0" : : "m"(default_controls));
  }
  X87Scope(const X87Scope&) = delete;
  X87Scope& operator=(const X87Scope&) = delete;
  ~X87Scope() {
    Word status = 0;
    asm volatile("fnstsw %0" : "=m"(status));
    if (((status ^ status_) & flags) != 0) {
      Word environment[14];
      asm volatile("fnstenv %0" : "=m"(environment));
      environment[2] = (environment[2] & ~flags) | (status_ & flags);
      asm volatile("fldenv %0" : : "m"(environment));
    }
    if (controls_ != default_controls) asm volatile("fldcw %0" : : "m"(controls_));
  }

 private:
  using Word = unsigned short;
  static constexpr Word default_controls = 0x37f;
  static constexpr Word flags = 0x3f;
  Word controls_ = 0;
  Word status_ = 0;
};
#endif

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
#ifdef _WIN32
  X87Scope x87_;
#endif
};

}  // namespace knotwork
