// gfortran's runtime locks a unit for a whole statement, and offers no way to ask whether it has.
// So within a statement another thread tries a FLUSH, which needs the lock.
#include "abi/fortran/unit_probe.h"

#include <utility>

#include "abi/fortran/runtime.h"
#include "base/lock_probe.h"
#include "base/system/system.h"

// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" void _gfortran_st_write();
extern "C" void _gfortran_st_flush();
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)

namespace knotwork::abi::fortran {

bool is_free(Integer unit) {
  if (!system::may_be_in_io_statement() || !std::in_range<int>(unit)) return true;
  // A program with a static runtime lends us its WRITE, but may have no FLUSH to lend.
  if (!system::are_linked_together(_gfortran_st_write, _gfortran_st_flush)) return false;
  const auto flush = [](int number) {
    if (!system::shares_fortran_runtime) system::flush_program_output(number);
    knotwork_flush_unit(number);
  };
  return gets_through(flush, static_cast<int>(unit));
}

}  // namespace knotwork::abi::fortran
