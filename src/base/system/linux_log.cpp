// What the log needs of Linux.
#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>

#include "base/system/system.h"

namespace knotwork::system {
namespace {

/// A write to a closed pipe, or beyond the limit on a file's size, raises a signal that would end
/// the program. It is blocked during the write, and then discarded unless it was already pending.
bool write_without_signals(int file, std::string_view text) {
  sigset_t raised;
  sigset_t mask;
  sigset_t pending;
  sigemptyset(&raised);
  for (const int signal : {SIGPIPE, SIGXFSZ}) sigaddset(&raised, signal);
  pthread_sigmask(SIG_BLOCK, &raised, &mask);
  sigpending(&pending);
  ssize_t written = 0;
  do {
    written = write(file, text.data(), text.size());
  } while (written < 0 && errno == EINTR);
  if (written < 0) {
    for (const int signal : {SIGPIPE, SIGXFSZ}) {
      if (sigismember(&pending, signal) == 1) sigdelset(&raised, signal);
    }
    const timespec no_wait = {};
    sigtimedwait(&raised, nullptr, &no_wait);
  }
  pthread_sigmask(SIG_SETMASK, &mask, nullptr);
  return written == std::ssize(text);
}

}  // namespace

std::string_view trusted_variable(const char* name) {
  const char* const value = secure_getenv(name);
  return value != nullptr ? value : "";
}

void make_absolute(std::string_view name, std::span<char> path) {
  const int before = errno;
  std::size_t size = 0;
  if (!name.starts_with('/') && getcwd(path.data(), path.size() - 1) != nullptr) {
    size = std::strlen(path.data());
    path[size++] = '/';
  }
  path[size + name.copy(&path[size], path.size() - 1 - size)] = '\0';
  errno = before;
}

// Opening a named pipe that has no reader would wait for ever, so the file does not block.
bool append(const char* path, std::string_view text) {
  const UncancellableScope scope;
  constexpr int flags = O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC | O_NOCTTY | O_NONBLOCK;
  const int file = path != nullptr ? open(path, flags, 0666) : STDERR_FILENO;
  const bool is_written = file >= 0 && write_without_signals(file, text);
  if (path != nullptr && file >= 0) close(file);
  return is_written;
}

long process_number() { return getpid(); }

}  // namespace knotwork::system
