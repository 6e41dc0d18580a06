// What the library asks of the operating system, the processor and the program around it.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <thread>

namespace knotwork::system {

enum class InstructionSet { baseline, avx2, avx512 };

/// The widest that both the processor and the operating system support.
InstructionSet widest_instruction_set();

/// True of the processors on which that has been measured. Call it after the one above.
bool is_slow_to_read_float_mode();

/// A mapping of its own that asks for huge pages, or null. On the heap, that advice would outlive
/// the block and pass to the program.
void* map_huge_pages(std::size_t bytes);
void unmap(void* start, std::size_t bytes);

/// How many processors our threads may run on: those of this thread, or of all the places if the
/// program's OpenMP runtime has bound it to one.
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

/// Runs a handler at the end of each thread that asks for it, for as long as this object lives.
class ThreadEnds {
 public:
  explicit ThreadEnds(void (*handler)(void*));
  ThreadEnds(const ThreadEnds&) = delete;
  ThreadEnds& operator=(const ThreadEnds&) = delete;
  ~ThreadEnds();  // NOLINT(performance-trivially-destructible): only on Windows

  /// Returns whether this thread is newly watched.
  [[nodiscard]] bool watch_this_thread() const;

 private:
  std::optional<unsigned> key_;
};

/// A cancelled thread unwinds from the next wait or write, which C and Fortran callers cannot
/// allow. While this lives, the cancellation stays pending.
class UncancellableScope {
 public:
  UncancellableScope();
  UncancellableScope(const UncancellableScope&) = delete;
  UncancellableScope& operator=(const UncancellableScope&) = delete;
  ~UncancellableScope();  // NOLINT(performance-trivially-destructible): only on Windows

 private:
  int before_ = 0;
};

/// Whether this thread has a locale of its own, as it does within a formatted I/O statement of
/// gfortran's. Nothing where threads have no locales.
std::optional<bool> has_own_locale();

/// Whether a call of `flush` on a Fortran unit would wait, as it would within a statement on that
/// unit.
bool is_unit_locked(int unit, void (*flush)(int unit));

/// The value of an environment variable. It is empty if that is unset, or if the program runs with
/// more privileges than the user who set it.
std::string_view trusted_variable(const char* name);

/// Stores a file's full name and a NUL. One that does not fit is cut to a length that no file has.
void make_absolute(std::string_view name, std::span<char> path);

/// Adds text to a file, or to standard error if `path` is null, in one write. Returns whether it
/// could. It raises no signal, and keeps no descriptor.
bool append(const char* path, std::string_view text);

long process_number();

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

/// Writes out what the program has buffered, so that our next line on this Fortran unit follows it.
void flush_program_output(int unit);

/// Has `handler` run in the child after each fork. Returns whether it will.
bool on_fork(void (*handler)());

/// Exits with status 1, which flushes the program's files. Only the first thread to call it does.
[[noreturn]] void end_program();

}  // namespace knotwork::system
