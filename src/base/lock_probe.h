#pragma once

namespace knotwork {

/// Whether this thread can make a call that takes a lock, without waiting for itself. Another
/// thread tries it, and if that is stopped it stays in the call until the lock is free.
bool gets_through(void (*call)(int), int argument);

}  // namespace knotwork
