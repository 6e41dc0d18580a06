// What the C functions that can continue an earlier fit share.
#pragma once

#include "abi/c/block.h"
#include "abi/c/fail.h"

namespace knotwork::abi::c {

inline Status check_start(Nag_Start start) {
  if (start == Nag_Cold || start == Nag_Warm) return success;
  return Fault(Cause::start_mode, "{}, but it must be Nag_Cold or Nag_Warm.",
               Count{"start", start});
}

inline Fault no_earlier_call() {
  return {Cause::no_earlier_call,
          "start = Nag_Warm, but that needs the results of an earlier call with Nag_Cold."};
}

inline bool holds_state(const Nag_Comm& comm) {
  return comm.nag_w != nullptr && comm.nag_iw != nullptr;
}

/// The state in a Nag_Comm. A cold start works in new blocks, and hands them over with its spline.
class WarmStartBlocks {
 public:
  WarmStartBlocks(bool warm, Index reals, Index integers, Nag_Comm& comm)
      : comm_(comm),
        reals_(warm ? nullptr : allocate<double>(reals)),
        integers_(warm ? nullptr : allocate<Integer>(integers)) {}

  [[nodiscard]] double* reals() const { return reals_ ? reals_.get() : comm_.nag_w; }
  [[nodiscard]] Integer* integers() const { return integers_ ? integers_.get() : comm_.nag_iw; }

  void hand_over() {
    if (reals_) comm_.nag_w = reals_.release();
    if (integers_) comm_.nag_iw = integers_.release();
  }

 private:
  Nag_Comm& comm_;
  Block<double> reals_;
  Block<Integer> integers_;
};

}  // namespace knotwork::abi::c
