#include "support/call.h"

#include <algorithm>
#include <deque>
#include <limits>
#include <stdexcept>

#include "support/program.h"

namespace knotwork::test {
namespace {

/// Calls `body` with a zero of the element type.
template <class Body>
void with_element_type(Type type, Body body) {
  if (type == Type::int32) body(std::int32_t{});
  if (type == Type::int64) body(std::int64_t{});
  if (type == Type::real32) body(float{});
  if (type == Type::real64) body(double{});
  if (type == Type::text) body(char{});
}

std::size_t element_size(Type type) {
  std::size_t size = 1;
  with_element_type(type, [&](auto element) { size = sizeof element; });
  return size;
}

template <class T>
T nearest(double value) {
  using Limits = std::numeric_limits<T>;
  if (std::is_integral_v<T> && value >= static_cast<double>(Limits::max())) return Limits::max();
  if (std::is_integral_v<T> && value <= static_cast<double>(Limits::min())) return Limits::min();
  return static_cast<T>(value);
}

// The library functions are much quicker than loops under the sanitizers.
void copy_bytes(std::span<const std::byte> from, std::span<std::byte> to) {
  if (!from.empty()) std::memcpy(to.data(), from.data(), from.size());
}

bool same_bytes(std::span<const std::byte> a, std::span<const std::byte> b) {
  return a.size() == b.size() && (a.empty() || std::memcmp(a.data(), b.data(), a.size()) == 0);
}

}  // namespace

Argument::Argument(std::string name, Intent intent, Type type, const Reals& values)
    : name_(std::move(name)),
      intent_(intent),
      type_(type),
      bytes_(values.size() * element_size(type)) {
  for (Index i = 0; i < std::ssize(values); ++i) set(i, values[i]);
}

Argument::Argument(std::string name, Intent intent, const std::string& text)
    : Argument(std::move(name), intent, Type::text, Reals(text.begin(), text.end())) {}

Argument::Argument(std::string name) : Argument(std::move(name), Intent::work, Type::real64, {}) {}

Index Argument::size() const { return static_cast<Index>(bytes_.size() / element_size(type_)); }

Reals Argument::values() const {
  Reals values(size());
  with_element_type(type_, [&](auto element) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      std::memcpy(&element, &bytes_[i * sizeof element], sizeof element);
      values[i] = static_cast<double>(element);
    }
  });
  return values;
}

std::string Argument::text() const {
  return {reinterpret_cast<const char*>(bytes_.data()), bytes_.size()};
}

void Argument::set(Index i, double value) {
  with_element_type(type_, [&](auto element) {
    element = nearest<decltype(element)>(value);
    std::memcpy(&bytes_.at(i * sizeof element), &element, sizeof element);
  });
}

std::size_t Frame::position(const std::string& name) const {
  const auto found = std::ranges::find(arguments_, name, &Argument::name);
  if (found == arguments_.end()) throw std::invalid_argument("no argument " + name);
  return found - arguments_.begin();
}

Call::Call(std::string routine, std::vector<Argument> arguments, Body body)
    : routine_(std::move(routine)), arguments_(std::move(arguments)), body_(std::move(body)) {}

int Call::run(GuardedMemory::Guard guard) {
  std::deque<GuardedMemory> places;
  std::vector<void*> addresses;
  for (const Argument& argument : arguments_) {
    GuardedMemory& place = places.emplace_back(argument.bytes().size(), guard);
    copy_bytes(argument.bytes(), place.bytes());
    if (argument.intent() == Intent::in) place.make_read_only();
    addresses.push_back(place.bytes().data());
  }
  Frame frame(arguments_, addresses);
  frame.silent = silent_;
  frame.null_pointer = null_pointer_;
  const int code = body_(frame);

  message_ = frame.message;
  pointer_count_ = frame.pointer_count;
  wrote_anything_ = false;
  for (std::size_t i = 0; i < arguments_.size(); ++i) {
    if (arguments_[i].intent() == Intent::in) continue;  // it was read-only
    if (same_bytes(places[i].bytes(), arguments_[i].bytes())) continue;
    wrote_anything_ = true;
    copy_bytes(places[i].bytes(), arguments_[i].bytes());
  }
  return code;
}

const Argument& Call::argument(const std::string& name) const {
  const auto found = std::ranges::find(arguments_, name, &Argument::name);
  if (found == arguments_.end()) throw std::invalid_argument(routine_ + " has no " + name);
  return *found;
}

Argument& Call::find(const std::string& name) {
  return arguments_[&argument(name) - arguments_.data()];
}

Call Call::with(const std::string& name, double value) const { return with(name, 0, value); }

Call Call::with(const std::string& name, Index i, double value) const {
  Call changed = *this;
  changed.find(name).set(i, value);
  return changed;
}

Call Call::with(const std::string& name, const Reals& values) const {
  Call changed = *this;
  changed.find(name) = {name, argument(name).intent(), argument(name).type(), values};
  return changed;
}

Call Call::with(const std::string& name, const std::string& value) const {
  return with(name, Reals(value.begin(), value.end()));
}

Call Call::with_read_only(const std::string& name) const {
  Call changed = *this;
  changed.find(name) = {name, Intent::in, argument(name).type(), (*this)[name]};
  return changed;
}

Call Call::with_null(Index pointer) const {
  Call changed = *this;
  changed.null_pointer_ = pointer;
  return changed;
}

Call Call::silent() const {
  Call changed = *this;
  changed.silent_ = true;
  return changed;
}

bool Call::has_same_bits(const Call& other) const {
  return std::ranges::equal(arguments_, other.arguments_, [](const Argument& a, const Argument& b) {
    return same_bytes(a.bytes(), b.bytes());
  });
}

Call done(Call call) {
  if (const int code = call.run(); code != 0) {
    report_failure(call.routine() + " gave " + std::to_string(code) + ": " + call.message());
  }
  return call;
}

}  // namespace knotwork::test
