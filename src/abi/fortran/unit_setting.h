#pragma once

#include <atomic>

#include "abi/fortran/prototypes.h"

namespace knotwork::abi::fortran {

/// The unit number that x04aaf or x04abf keeps.
class UnitSetting {
 public:
  /// With flag 1 the unit may be a constant in read-only memory.
  void access(Integer flag, Integer* unit) {
    if (flag == 0) *unit = unit_;
    if (flag == 1) unit_ = *unit;
  }

 private:
  static constexpr Integer standard_output = 6;
  std::atomic<Integer> unit_ = standard_output;
};

}  // namespace knotwork::abi::fortran
