// What the library asks of the operating system, the processor and the program around it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <thread>

namespace knotwork::system {

enum class InstructionSet { baseline, avx2, avx512 };

/// The widest that both the processor and the operating system support.
InstructionSet widest_instruction_set();

/// Advises that a large block be backed by huge pages.
void prefer_huge_pages(void* start, std::size_t bytes);

/// How many processors this thread may run on.
int processor_count();

/// How many processors' worth of time the control groups allow, if they set a limit. The system's
/// files are looked for under `root`.
std::optional<int> processor_quota(const std::string& root = "");

/// The state of the program's own OpenMP runtime, as this thread sees it.
struct HostOpenMp {
  bool in_parallel;
  int max_threads;
  int processors;
};

/// Nothing if the program has no such runtime. We never link or load one.
std::optional<HostOpenMp> host_openmp();

/// Starts a thread that takes none of the program's signals. If the system refuses, or this build
/// has no threads, the result is not joinable.
std::thread start_thread(void (*body)(void*), void* argument) noexcept;

#ifdef KNOTWORK_NO_THREADS
constexpr bool has_threads = false;
#else
constexpr bool has_threads = true;
#endif

#ifdef _WIN32
constexpr bool is_windows = true;
#else
constexpr bool is_windows = false;
#endif

/// Whether a static destructor may wait for a thread. Windows runs those under a lock that ending
/// threads need, so there start_thread() keeps the library loaded for good instead.
constexpr bool can_join_at_unload = !is_windows;

/// A DLL has Fortran units of its own.
constexpr bool shares_fortran_runtime = !is_windows;

/// Writes out what the program has buffered, so that our next line on this Fortran unit follows it.
void flush_program_output(int unit);

/// Has `handler` run in the child after each fork. Returns whether it will.
bool on_fork(void (*handler)());

/// Exits with status 1, which flushes the program's files. Only the first thread to call it does.
[[noreturn]] void end_program();

}  // namespace knotwork::system
