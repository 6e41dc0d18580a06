#include "kernels/dispatch.h"

#include <algorithm>
#include <cstdlib>
#include <string_view>

#include "base/system/system.h"
#include "kernels/one_point/any_mode.h"

namespace knotwork::kernels {

namespace baseline {
extern const KernelSet kernel_set;
}

#ifdef KNOTWORK_X86_KERNELS
namespace avx2 {
extern const KernelSet kernel_set;
}
namespace avx512 {
extern const KernelSet kernel_set;
}

namespace {

bool is_capped_at(const KernelSet& set) {
  const char* const cap = std::getenv("KNOTWORK_ISA");
  const auto same = [](char a, char b) { return a == b || (a >= 'A' && a - 'A' + 'a' == b); };
  return cap != nullptr &&
         std::ranges::equal(std::string_view(cap), std::string_view(set.name), same);
}

}  // namespace

const KernelSet& choose() {
  using Set = system::InstructionSet;
  const Set widest = system::widest_instruction_set();
  if (widest == Set::baseline || is_capped_at(baseline::kernel_set)) return baseline::kernel_set;
  if (widest == Set::avx2 || is_capped_at(avx2::kernel_set)) return avx2::kernel_set;
  return avx512::kernel_set;
}
#else
const KernelSet& choose() { return baseline::kernel_set; }
#endif

bool prefers_quiet_kernels() {
  return active().quiet.series != nullptr && system::is_slow_to_read_float_mode();
}

const char* active_name() { return active().name; }

}  // namespace knotwork::kernels
