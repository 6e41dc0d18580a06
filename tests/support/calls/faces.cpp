#include <algorithm>
#include <map>
#include <mutex>
#include <sstream>
#include <thread>
#include <utility>

#include "support/calls/faces.h"
#include "support/single.h"

namespace knotwork::test {
namespace {

/// Of this thread. MinGW frees a thread_local object before its destructor runs.
std::vector<std::string>& printed_lines() {
  static std::map<std::thread::id, std::vector<std::string>> by_thread;
  static std::mutex mutex;
  const std::scoped_lock lock(mutex);
  return by_thread[std::this_thread::get_id()];
}

const std::vector<Family>& families() {
  static const std::vector<Family> all = {
      bicubic_family(),    curve_family(),     pda_family(),
      polynomial_family(), shepard_family(),   support_family(),
      triangle_family(),   two_stage_family(), approximation_family()};
  return all;
}

const Twin* twin_of(const Call& call) {
  for (const Family& family : families()) {
    const auto found = std::ranges::find(family.twins, call.routine(), &Twin::routine);
    if (found != family.twins.end()) return &*found;
  }
  return nullptr;
}

std::vector<Call> in_both_languages(std::vector<Call> (*Family::*source)()) {
  std::vector<Call> calls;
  for (const Family& family : families()) {
    for (const Call& call : (family.*source)()) {
      calls.push_back(call);
      if (twin_of(call) != nullptr) calls.push_back(in_c(call));
    }
  }
  return calls;
}

}  // namespace

bool has_twin(const Call& fortran_call) { return twin_of(fortran_call) != nullptr; }

std::vector<Call> small_calls() {
  std::vector<Call> calls = in_both_languages(&Family::small_calls);
  for (Call& call : in_single(calls)) calls.push_back(std::move(call));
  return calls;
}

// One call with 4-byte reals shows the conversion of long arrays, both ways.
std::vector<Call> large_calls() {
  std::vector<Call> calls = in_both_languages(&Family::large_calls);
  for (Call& call : in_single(
           std::vector{fortran::e01daf({evenly(400), evenly(500), Random(1).uniforms(200'000)})})) {
    calls.push_back(std::move(call));
  }
  return calls;
}

std::vector<std::string> take_printed_lines() { return std::exchange(printed_lines(), {}); }

void keep_report(Frame& frame) {
  for (const std::string& line : printed_lines())
    frame.message += line.substr(line.starts_with(" **") ? 3 : 0);
}

Call in_c(const Call& fortran_call) {
  const Twin& twin = *twin_of(fortran_call);
  const auto own = twin.own_arguments ? twin.own_arguments(fortran_call) : std::vector<Argument>();
  std::vector<Argument> arguments;
  std::istringstream names(twin.arguments);
  for (std::string name; names >> name;) {
    const auto found = std::ranges::find(own, name, &Argument::name);
    const Argument& argument = found != own.end() ? *found : fortran_call.argument(name);
    const bool is_string = argument.type() == Type::text && argument.intent() == Intent::in;
    arguments.push_back(is_string ? text(name.c_str(), argument.text() + '\0') : argument);
  }

  const Call::Body body = [&twin](Frame& frame) {
    NagError fail;
    INIT_FAIL(fail);
    fail.code = NE_CODE_NOT_SET;
    twin.invoke(frame, &fail);
    frame.message = fail.message;
    for (std::size_t at = 0; (at = frame.message.find("\n ")) != std::string::npos;) {
      frame.message.erase(at, 2);
    }
    return fail.code;
  };
  return {twin.name != nullptr ? twin.name : fortran_call.routine().substr(0, 5) + 'c', arguments,
          body};
}

}  // namespace knotwork::test

// Like many old programs, the tests bring their own x04baf. tests/legacy exercises the real one.
void x04baf_(const Integer* /*nout*/, const char* rec, Charlen length_rec) {
  const knotwork::test::OutsideLibrary outside;
  knotwork::test::printed_lines().emplace_back(rec, length_rec);
}
