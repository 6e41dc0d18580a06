#include "abi/log/log_file.h"

#include <array>
#include <atomic>
#include <cstdint>
#include <cstdio>
#include <thread>

#include "abi/common/limits.h"
#include "abi/log/settings.h"
#include "base/system/system.h"
#include "base/thread_count.h"
#include "kernels/dispatch.h"

namespace knotwork::abi::log {
namespace {

constexpr const char* library_name = is_single              ? "libknotwork_single"
                                     : sizeof(Integer) == 8 ? "libknotwork64"
                                                            : "libknotwork";

/// How often each routine has failed with each code.
class Repeats {
 public:
  static constexpr Index most_shown = 10;

  struct Tally {
    std::atomic<std::uint64_t> key = 0;
    std::atomic<const char*> routine = nullptr;
    std::atomic<int> code = 0;
    std::atomic<Index> count = 0;
  };

  /// Counts a failure, and returns how many of its kind there have been.
  Index add(const char* routine, int code) {
    const std::uint64_t key = std::hash<std::string_view>()(routine) * 31 + code;
    for (std::size_t probe = 0; probe < tallies.size(); ++probe) {
      Tally& tally = tallies[(key + probe) % tallies.size()];
      if (std::uint64_t found = 0; tally.key.compare_exchange_strong(found, key) || found == key) {
        tally.routine = routine;
        tally.code = code;
        return ++tally.count;
      }
    }
    return 1;
  }

  std::array<Tally, 512> tallies;
};

bool is_power_of_ten(Index count) {
  while (count >= 10 && count % 10 == 0) count /= 10;
  return count == 1;
}

/// It has no destructor, so a call during the program's exit is safe.
class LogFile {
 public:
  LogFile() {
    const std::string_view name = system::trusted_variable("KNOTWORK_LOG");
    is_on_ = !name.empty() && name != "0";
    if (is_on_ && name != "1") system::make_absolute(name, path_);  // the program may change folder
  }

  [[nodiscard]] bool is_on() const { return is_on_; }

  void write(std::string_view text) {
    introduce(true);
    print("%.*s", static_cast<int>(text.size()), text.data());
  }

  void write_failure(const char* routine, int code, std::string_view text) {
    introduce(true);
    const Index count = repeats_.add(routine, code);
    if (count <= Repeats::most_shown) return write(text);
    // A program that is killed never reaches finish(), so the count is also given as it grows.
    if (is_power_of_ten(count - Repeats::most_shown))
      print_left_out(routine, code, count, "so far");
  }

  void finish() {
    if (process_ == 0) introduce(false);
    if (process_ != system::process_number()) return;
    for (const Repeats::Tally& tally : repeats_.tallies) {
      if (tally.count > Repeats::most_shown)
        print_left_out(tally.routine, tally.code, tally.count, "in all");
    }
  }

 private:
  /// A forked child introduces itself again, and counts its own failures. At exit the program's
  /// OpenMP runtime may have ended, and is not asked for its threads.
  void introduce(bool is_running) {
    const long process = system::process_number();
    if (process_ == process) return;
    if (introducer_.exchange(process) == process) {
      while (process_ != process) std::this_thread::yield();
      return;
    }
    for (Repeats::Tally& tally : repeats_.tallies) tally.count = 0;
    if (is_running) {
      const int threads = thread_limit();
      print("Knotwork " KNOTWORK_VERSION ", %s, %s, %d thread%s%s", library_name,
            kernels::active_name(), threads, threads == 1 ? "" : "s",
            safeguards_are_on() ? "" : ", published methods only");
    } else {
      print("Knotwork " KNOTWORK_VERSION ", %s, %s: loaded, but it made no fit and met no failure",
            library_name, kernels::active_name());
    }
    process_ = process;
  }

  void print_left_out(const char* routine, int code, Index count, const char* when) {
    print("%s: %lld more with code %d left out %s", routine,
          static_cast<long long>(count - Repeats::most_shown), code, when);
  }

  template <class... Values>
  void print(const char* format, Values... values) {
    std::array<char, 2048> line;  // a pipe keeps up to 4096 bytes together
    const int start =
        std::snprintf(line.data(), line.size(), "knotwork[%ld] ", system::process_number());
    const int wanted = std::snprintf(&line[start], line.size() - start, format, values...);
    const std::size_t end = std::min<std::size_t>(start + std::max(wanted, 0), line.size() - 1);
    line[end] = '\n';
    const bool is_named = path_[0] != '\0';
    if (!system::append(is_named ? path_.data() : nullptr, {line.data(), end + 1}) && is_named &&
        !has_complained_.exchange(true)) {
      system::append(nullptr, "knotwork: the file that KNOTWORK_LOG names cannot be written.\n");
    }
  }

  bool is_on_ = false;
  std::array<char, 4097> path_ = {};  ///< Empty for standard error.
  std::atomic<long> introducer_ = 0;
  std::atomic<long> process_ = 0;  ///< The one whose first line has been written.
  std::atomic<bool> has_complained_ = false;
  Repeats repeats_;
};

LogFile& log_file() {
  static LogFile file;
  return file;
}

struct LastLines {
  LastLines() = default;
  LastLines(const LastLines&) = delete;
  LastLines& operator=(const LastLines&) = delete;
  ~LastLines() {
    if (log_file().is_on()) log_file().finish();
  }
};
const LastLines last_lines;

}  // namespace

bool has_log_file() { return log_file().is_on(); }

void write_to_log(std::string_view line) { log_file().write(line); }

void write_failure_to_log(const char* routine, int code, std::string_view line) {
  log_file().write_failure(routine, code, line);
}

}  // namespace knotwork::abi::log
