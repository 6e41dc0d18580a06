// Streams of uniform random numbers.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "base/index.h"

namespace knotwork::companions {

/// The multiplicative generator z <- 13^13 z mod 2^59.
struct BasicGenerator {
  static constexpr std::uint64_t modulus = std::uint64_t{1} << 59;

  static constexpr std::uint64_t after(std::uint64_t z) {
    return z * 302'875'106'592'253 % modulus;
  }
  static constexpr std::uint64_t seeded(std::uint64_t seed) { return after(2 * seed + 1); }
  static double fraction(std::uint64_t z) { return static_cast<double>(z) * 0x1p-59; }
};

/// A generator with its state, as four words below 2^30.
struct Stream {
  enum class Kind {
    basic = 1,

    /// Sums of four multiplicative generators (B. A. Wichmann and I. D. Hill), with two of the 273
    /// sets of constants of N. M. Maclaren (J. Appl. Stat. 16, 1989).
    wichmann_hill_53,
    wichmann_hill_273,

    /// SplitMix64, of G. Steele, D. Lea and C. Flood (OOPSLA 2014), with period 2^64.
    split_mix
  };

  /// The seeds are not negative. Only split_mix uses `variant`, and gives another stream for each.
  static Stream seeded(Kind kind, std::span<const Index> seeds, Index variant);

  /// In (0, 1].
  double next();

  Kind kind;
  std::array<Index, 4> words;
};

}  // namespace knotwork::companions
