#include "abi/common/boundary.h"

#include <new>
#include <stdexcept>

#include "base/system/static_link.h"

namespace knotwork::abi {

Fault fault_of_exception() noexcept {
  constexpr const char* no_memory = "The memory that this call needs could not be allocated.";
  try {
    throw;
  } catch (const std::bad_alloc&) {
    return {Cause::out_of_memory, no_memory};
  } catch (const std::length_error&) {
    return {Cause::out_of_memory, no_memory};
  } catch (...) {
    return {Cause::internal_error, "Knotwork met an internal error. Please report this call."};
  }
}

}  // namespace knotwork::abi
