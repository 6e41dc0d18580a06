#include <strings.h>

#include <cstdlib>

#include "kernels/kernels.h"

namespace knotwork::kernels {

namespace baseline {
extern const KernelSet kernel_set;
}

#ifdef __x86_64__
namespace avx2 {
extern const KernelSet kernel_set;
}
namespace avx512 {
extern const KernelSet kernel_set;
}

namespace {

// The compiler's check also asks whether the operating system saves the wide registers.
const KernelSet& choose() {
  const char* const cap = std::getenv("KNOTWORK_ISA");
  const auto capped_at = [&](const KernelSet& set) {
    return cap != nullptr && strcasecmp(cap, set.name) == 0;
  };
  __builtin_cpu_init();
  const bool has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  const bool has_avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                          __builtin_cpu_supports("avx512vl");
  if (!has_avx2 || capped_at(baseline::kernel_set)) return baseline::kernel_set;
  if (!has_avx512 || capped_at(avx2::kernel_set)) return avx2::kernel_set;
  return avx512::kernel_set;
}

}  // namespace

const KernelSet& active() {
  static const KernelSet& chosen = choose();
  return chosen;
}
#else
const KernelSet& active() { return baseline::kernel_set; }
#endif

}  // namespace knotwork::kernels
