#include "abi/routines/two_stage/option_state.h"

#include "abi/routines/two_stage/digest.h"

namespace knotwork::abi {
namespace {

constexpr Integer options_signature = 0x4b574f50;  // "KWOP"
constexpr Integer options_version = 1;

enum IoptsField : int { at_mark, at_format, at_digest, at_settings };
enum OptsField : int { at_real_signature, at_least_singular_value };

}  // namespace

Status OptionState::load(const Integer* iopts, const double* opts) {
  if (iopts[at_mark] == options_signature && iopts[at_format] == options_version &&
      opts[at_real_signature] == options_signature) {
    std::copy_n(iopts + at_settings, integers_.size(), integers_.begin());
    least_singular_value_ = opts[at_least_singular_value];
    if (iopts[at_digest] == digest()) return success;
  }
  return Fault(Cause::options_damaged,
               "{} and {} were never initialised, or have been changed since. They must be set up "
               "with the option 'Initialize', and then left alone.",
               Name{"iopts"}, Name{"opts"});
}

void OptionState::store(Integer* iopts, double* opts) const {
  iopts[at_mark] = options_signature;
  iopts[at_format] = options_version;
  iopts[at_digest] = static_cast<Integer>(digest());
  std::ranges::copy(integers_, iopts + at_settings);
  opts[at_real_signature] = options_signature;
  opts[at_least_singular_value] = least_singular_value_;
}

void OptionState::set(Setting setting, double value) {
  if (setting == Setting::least_singular_value) {
    least_singular_value_ = value;
  } else {
    integers_[static_cast<int>(setting)] = static_cast<Integer>(value);
  }
}

Index OptionState::digest() const {
  Digest digest;
  for (const Index value : integers_) digest.add(value);
  return digest.add(least_singular_value_).value();
}

}  // namespace knotwork::abi
