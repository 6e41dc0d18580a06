// On AMD's processors, reading the floating-point mode takes as long as summing a short series.
// AVX-512 lets each instruction name its own rounding, and raise no flag and no trap. Code that
// uses only such instructions need not save and restore the mode.
#pragma once

#include "kernels/simd.h"

namespace knotwork::kernels::KNOTWORK_ISA {

/// A double whose arithmetic rounds to nearest, and leaves no trace in the floating-point mode.
class Quiet {
 public:
  Quiet() = default;
  Quiet(double value) : value_(value) {}
  Quiet(float value) { asm("vcvtss2sd %{sae%}, %1, %1, %0" : "=v"(value_) : "v"(value)); }

  friend void round_into(double& to, Quiet a) { to = a.value_; }
  friend void round_into(float& to, Quiet a) {
    asm("vcvtsd2ss %{rn-sae%}, %1, %1, %0" : "=v"(to) : "v"(a.value_));
  }
  friend bool is_finite(Quiet a) { return a.bits() << 1 < 0x7ffULL << 53; }

  /// The only part of the caller's mode that these instructions obey.
  static bool flushes_subnormals() {
    double least = 5e-324;
    asm volatile("" : "+v"(least));
    return (Quiet(least) + 0.0).bits() == 0;
  }

  // Intrinsics would first clear the upper half of each operand's register.
#define KNOTWORK_QUIET(symbol, instruction)                                                   \
  friend Quiet operator symbol(Quiet a, Quiet b) {                                            \
    double result;                                                                            \
    asm(instruction " %{rn-sae%}, %2, %1, %0" : "=v"(result) : "v"(a.value_), "v"(b.value_)); \
    return result;                                                                            \
  }
  KNOTWORK_QUIET(+, "vaddsd")
  KNOTWORK_QUIET(-, "vsubsd")
  KNOTWORK_QUIET(*, "vmulsd")
  KNOTWORK_QUIET(/, "vdivsd")
#undef KNOTWORK_QUIET

  friend Quiet mul_add(Quiet a, Quiet b, Quiet c) {
    asm("vfmadd231sd %{rn-sae%}, %2, %1, %0" : "+v"(c.value_) : "v"(a.value_), "v"(b.value_));
    return c;
  }
  friend bool operator<=(Quiet a, Quiet b) {
    bool is_so;
    asm("vucomisd %{sae%}, %1, %2" : "=@ccae"(is_so) : "v"(a.value_), "v"(b.value_));
    return is_so;
  }
  friend bool operator<(Quiet a, Quiet b) {
    bool is_so;
    asm("vucomisd %{sae%}, %1, %2" : "=@cca"(is_so) : "v"(a.value_), "v"(b.value_));
    return is_so;
  }

 private:
  [[nodiscard]] std::uint64_t bits() const { return __builtin_bit_cast(std::uint64_t, value_); }

  double value_;
};

/// A float whose comparisons are quiet in the same way.
struct QuietFloat {
  QuietFloat(float number) : value(number) {}

  friend bool operator<=(QuietFloat a, QuietFloat b) {
    bool is_so;
    asm("vucomiss %{sae%}, %1, %2" : "=@ccae"(is_so) : "v"(a.value), "v"(b.value));
    return is_so;
  }
  friend bool operator<(QuietFloat a, QuietFloat b) {
    bool is_so;
    asm("vucomiss %{sae%}, %1, %2" : "=@cca"(is_so) : "v"(a.value), "v"(b.value));
    return is_so;
  }

  float value;
};

template <class Stored>
using QuietKey = std::conditional_t<std::is_same_v<Stored, double>, Quiet, QuietFloat>;

}  // namespace knotwork::kernels::KNOTWORK_ISA
