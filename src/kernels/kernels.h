// The vector loops that carry the library's speed. Each family has a folder: contracts.h says what
// its kernels take and do, and the other headers do it. kernel_set.cpp compiles those once for each
// instruction set, and active() picks a set.
//
// Arguments are raw pointers because an inline function that both a kernel and ordinary code use
// (std::span's, say) could be linked in its AVX-512 form and then run on an older processor.
#pragma once

#include <type_traits>

#include "kernels/arrays/contracts.h"
#include "kernels/band/contracts.h"
#include "kernels/bicubic/contracts.h"
#include "kernels/curve/contracts.h"
#include "kernels/grid/contracts.h"
#include "kernels/one_point/contracts.h"
#include "kernels/polynomial/contracts.h"
#include "kernels/scattered/contracts.h"
#include "kernels/shepard/contracts.h"
#include "kernels/two_stage/contracts.h"

namespace knotwork::kernels {

struct KernelSet : ArrayKernels,
                   BandKernels,
                   BicubicKernels,
                   CurveKernels,
                   GridKernels,
                   OnePointKernels<double>,
                   PolynomialKernels,
                   ScatteredKernels,
                   ShepardKernels,
                   TwoStageKernels {
  OnePointKernels<float> one_point_in_floats;
  const char* name;

  template <class Stored>
  [[nodiscard]] const OnePointKernels<Stored>& one_point() const {
    if constexpr (std::is_same_v<Stored, double>) {
      return *this;
    } else {
      return one_point_in_floats;
    }
  }
};

/// The best set that the processor supports and the KNOTWORK_ISA environment variable allows.
const KernelSet& choose();

inline const KernelSet& active() {
  static const KernelSet& chosen = choose();
  return chosen;
}

}  // namespace knotwork::kernels
