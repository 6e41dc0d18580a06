#include "abi/stored/two_stage_options.h"

#include "abi/stored/digest.h"

namespace knotwork::abi {
namespace {

constexpr Integer options_signature = 0x4b574f50;  // "KWOP"
constexpr Integer options_version = 2;

enum IoptsField : int { at_mark, at_format, at_digest, at_settings };
enum OptsField : int { at_real_signature, at_reals };

}  // namespace

Status OptionState::load(const Integer* iopts, const double* opts) {
  const Integer format = iopts[at_mark] == options_signature ? iopts[at_format] : 0;
  if ((format == 1 || format == options_version) && opts[at_real_signature] == options_signature) {
    const int integers = format == 1 ? static_cast<int>(Setting::interpolates) : integer_count;
    const int reals = format == 1 ? 1 : real_count;
    for (int i = 0; i < integers; ++i) integers_[i] = iopts[at_settings + i];
    for (int i = 0; i < reals; ++i) reals_[i] = opts[at_reals + i];
    if (iopts[at_digest] == digest(integers, reals)) return success;
  }
  return Fault(Cause::options_damaged,
               "{} and {} were never initialised, or have been changed since. They must be set up "
               "with the option 'Initialize', and then left alone.",
               Name{"iopts"}, Name{"opts"});
}

void OptionState::store(Integer* iopts, double* opts) const {
  iopts[at_mark] = options_signature;
  iopts[at_format] = options_version;
  iopts[at_digest] = static_cast<Integer>(digest(integer_count, real_count));
  std::ranges::copy(integers_, iopts + at_settings);
  opts[at_real_signature] = options_signature;
  std::ranges::copy(reals_, opts + at_reals);
}

void OptionState::set(Setting setting, double value) {
  if (setting >= Setting::least_singular_value) {
    reals_[static_cast<int>(setting) - integer_count] = value;
  } else {
    integers_[static_cast<int>(setting)] = static_cast<Integer>(value);
  }
}

double OptionState::real(Setting setting) const {
  const double value = reals_[static_cast<int>(setting) - integer_count];
  if (setting != Setting::separation || value != 0) return value;
  return std::min(16 / real(Setting::scaling), std::numeric_limits<double>::max());
}

Index OptionState::digest(int integers, int reals) const {
  Digest digest;
  for (int i = 0; i < integers; ++i) digest.add(Index{integers_[i]});
  for (int i = 0; i < reals; ++i) digest.add(reals_[i]);
  return digest.value();
}

}  // namespace knotwork::abi
