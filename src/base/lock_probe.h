#pragma once

namespace knotwork {

/// Whether a call that takes a lock returns, when another thread makes it. If it does not, that
/// thread stays in it until the lock is free.
bool gets_through(void (*call)(int), int argument);

}  // namespace knotwork
