// gfortran's runtime locks a unit for a whole statement, and offers no way to ask whether it has.
// So another thread tries a FLUSH, which needs the lock. If it does not get through, it stays there
// until the statement ends.
#include "abi/fortran/unit_probe.h"

#include <utility>

#include "abi/fortran/runtime.h"
#include "base/lock_probe.h"
#include "base/system/system.h"

namespace knotwork::abi::fortran {
bool is_free(Integer unit) {
  if (!system::has_threads || !std::in_range<int>(unit)) return true;
  const auto flush = [](int number) {
    if (!system::shares_fortran_runtime) system::flush_program_output(number);
    knotwork_flush_unit(number);
  };
  return gets_through(flush, static_cast<int>(unit));
}

}  // namespace knotwork::abi::fortran
