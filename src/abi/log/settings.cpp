#include "abi/log/settings.h"

#include <string_view>

#include "base/system/system.h"
#include "base/thread_count.h"

namespace knotwork::abi::log {
namespace {

/// A sequence lock. Readers take no lock, so a fork in another thread cannot leave one held.
class SharedListener {
 public:
  [[nodiscard]] Listener load() const {
    while (true) {
      const unsigned before = version_;
      const Listener seen = {callback_, context_, kinds_};
      if (before % 2 == 0 && version_ == before) return seen;
    }
  }

  void store(Listener listener) {
    while (version_.fetch_or(1) % 2 != 0) pause_briefly();
    callback_ = listener.callback;
    context_ = listener.context;
    kinds_ = listener.kinds;
    ++version_;
  }

 private:
  std::atomic<unsigned> version_ = 0;  ///< Odd during a change.
  std::atomic<knotwork_callback> callback_ = nullptr;
  std::atomic<void*> context_ = nullptr;
  std::atomic<int> kinds_ = 0;
};

constinit SharedListener shared_listener;

}  // namespace

std::atomic<bool>& safeguards_are_on() {
  static std::atomic<bool> are_on = [] {
    const auto value = system::trusted_variable("KNOTWORK_SAFEGUARDS");
    return value != "0" && value != "off" && value != "no" && value != "false";
  }();
  return are_on;
}

Listener current_listener() { return shared_listener.load(); }

}  // namespace knotwork::abi::log

const char* knotwork_version() { return KNOTWORK_VERSION; }

int knotwork_get_threads() { return knotwork::thread_limit(); }
void knotwork_set_threads(int count) { knotwork::set_thread_limit(count); }

int knotwork_get_safeguards() { return knotwork::abi::log::safeguards_are_on() ? 1 : 0; }
void knotwork_set_safeguards(int on) { knotwork::abi::log::safeguards_are_on() = on != 0; }

void knotwork_set_callback(knotwork_callback callback, void* context, int kinds) {
  knotwork::abi::log::shared_listener.store({callback, context, callback != nullptr ? kinds : 0});
}
