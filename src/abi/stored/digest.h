#pragma once

#include <bit>
#include <cstdint>

#include "base/index.h"

namespace knotwork::abi {

/// A checksum of stored arrays, to notice accidents. It is part of their format
/// (doc/stored-data.md), and fits an Integer of either width or a double.
class Digest {
 public:
  Digest& add(Index word) {
    state_ = (state_ ^ static_cast<std::uint64_t>(word)) * 0x9e3779b97f4a7c15;
    state_ ^= state_ >> 32;
    return *this;
  }

  /// The sign of a zero does not count, since a text file may lose it.
  Digest& add(double value) { return add(std::bit_cast<Index>(value + 0.0)); }

  /// From 1 to 2^30, so that it never matches a cleared array.
  [[nodiscard]] Index value() const { return static_cast<Index>(state_ >> 34) + 1; }

 private:
  std::uint64_t state_ = 1;
};

}  // namespace knotwork::abi
