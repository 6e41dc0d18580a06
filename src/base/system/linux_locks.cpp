// What can be learnt, without waiting, of the locks that a Fortran runtime holds.
#include <link.h>
#include <pthread.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <unistd.h>

#include <clocale>
#include <cstdint>
#include <cstdlib>
#include <span>

#include "base/system/linux_files.h"

namespace knotwork::system {

long this_thread_number() { return syscall(SYS_gettid); }

// The kernel shows the call that a thread is blocked in, as its number and then its arguments. A
// mutex is waited for on its first word. It may be freed at any time, so the kernel reads it.
std::optional<long> holder_awaited_by([[maybe_unused]] long waiter) {
#ifdef __GLIBC__
  std::array<char, 64> path = {};
  std::snprintf(path.data(), path.size(), "/proc/self/task/%ld/syscall", waiter);
  const std::string call = start_of_file(path.data());
  if (call.empty()) return std::nullopt;
  char* arguments = nullptr;
  if (std::strtol(call.c_str(), &arguments, 10) != SYS_futex) return 0;
  pthread_mutex_t mutex = {};
  const iovec to = {&mutex, sizeof mutex};
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  const iovec from = {reinterpret_cast<void*>(std::strtoull(arguments, nullptr, 16)), sizeof mutex};
  if (process_vm_readv(static_cast<pid_t>(waiter), &to, 1, &from, 1, 0) < 0) return std::nullopt;
  return mutex.__data.__owner;
#else
  return std::nullopt;
#endif
}

// gfortran's runtime gives a thread the C locale for the length of a formatted statement.
bool may_be_in_io_statement() {
  return uselocale(nullptr) != LC_GLOBAL_LOCALE;  // NOLINT(performance-no-int-to-ptr)
}

bool are_linked_together(void (*one)(), void (*other)()) {
  std::array addresses = {reinterpret_cast<std::uintptr_t>(one),
                          reinterpret_cast<std::uintptr_t>(other)};
  const auto count_held = [](dl_phdr_info* object, std::size_t /*size*/, void* wanted) {
    int count = 0;
    for (const auto& segment : std::span(object->dlpi_phdr, object->dlpi_phnum)) {
      for (const std::uintptr_t address : *static_cast<decltype(addresses)*>(wanted)) {
        const std::uintptr_t offset = address - object->dlpi_addr - segment.p_vaddr;
        count += static_cast<int>(segment.p_type == PT_LOAD && offset < segment.p_memsz);
      }
    }
    return count;
  };
  return dl_iterate_phdr(count_held, &addresses) == 2;  // it stops at the first that holds any
}

}  // namespace knotwork::system
