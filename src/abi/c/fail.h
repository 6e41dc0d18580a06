// The NagError convention.
#pragma once

#include <algorithm>
#include <cstring>
#include <initializer_list>

#include "abi/c/code_tables.h"
#include "abi/c/prototypes.h"
#include "abi/common/boundary.h"
#include "abi/log/fit_watch.h"

namespace knotwork::abi::c {

/// Old handlers take their strings without const, but only read them.
inline void call_handler(RoutineCodes function, NagError& fail) {
  if (fail.handler != nullptr)
    fail.handler(fail.message, fail.code, const_cast<char*>(function.name));
}

/// Fills in `fail`, then prints and calls its handler as it asks. If `fail` is null, a fault is
/// printed and ends the program. A null pointer is NE_BAD_PARAM and a lack of memory
/// NE_ALLOC_FAIL. Any other cause that has no code is a defect, and gives NE_INTERNAL_ERROR.
///
/// It runs outside the guard, so a handler may throw or jump.
void report(RoutineCodes function, const Status& status, NagError* fail);

/// The same for a fit, whose summary goes to the log.
void report(RoutineCodes function, const Status& status, const std::optional<FitSummary>& fit,
            NagError* fail);

/// The same for success. It is inline because one-point calls feel its cost.
inline void succeed(RoutineCodes function, NagError* fail) {
  if (fail == nullptr) return;
  constexpr char message[] = "NE_NOERROR:\n   The call succeeded.";
  fail->code = NE_NOERROR;
  std::memcpy(fail->message, message, sizeof message);
  call_handler(function, *fail);
}

struct Address {
  const char* name;
  const void* value;
};

inline bool are_given(std::initializer_list<const void*> pointers) {
  return std::ranges::count(pointers, nullptr) == 0;
}

inline Status check_not_null(std::initializer_list<Address> arguments) {
  for (const Address& argument : arguments) {
    if (argument.value == nullptr) {
      return Fault(Cause::null_pointer, "{} is a null pointer, but it must not be.",
                   Name{argument.name});
    }
  }
  return success;
}

template <class Body>
void run(RoutineCodes function, NagError* fail, const Body& body) {
  report(function, guarded(body), fail);
}

template <class Body>
void run(RoutineCodes function, FitWatch& fit, NagError* fail, const Body& body) {
  const Status status = guarded(body);
  report(function, status, fit.summary(status), fail);
}

/// The address of a member of a struct that may be null, for a FitWatch.
template <class Struct, class Member>
const Member* member_of(const Struct* owner, Member Struct::*member) {
  return owner != nullptr ? &(owner->*member) : nullptr;
}

}  // namespace knotwork::abi::c
