#include "abi/stored/two_stage_options.h"

#include "abi/stored/digest.h"

namespace knotwork::abi {
namespace {

constexpr Integer options_signature = 0x4b574f50;  // "KWOP"
constexpr Integer options_version = 3;

enum IoptsField : int { at_mark, at_format, at_digest, at_settings };
enum OptsField : int { at_real_signature, at_reals };

constexpr int at_degree = static_cast<int>(Setting::starting_degree);
constexpr Integer usual_degree = 1;
constexpr Integer hybrid_degree = 5;

}  // namespace

Status OptionState::load(const Integer* iopts, const double* opts) {
  const Integer format = iopts[at_mark] == options_signature ? iopts[at_format] : 0;
  if (1 <= format && format <= options_version && opts[at_real_signature] == options_signature) {
    const int integers = format == 1 ? static_cast<int>(Setting::interpolates) : integer_count;
    const int reals = format == 1 ? 1 : real_count;
    for (int i = 0; i < integers; ++i) integers_[i] = iopts[at_settings + i];
    for (int i = 0; i < reals; ++i) reals_[i] = opts[at_reals + i];
    if (iopts[at_digest] == digest(integers, reals)) {
      if (format < 3 && integers_[at_degree] == usual_degree) integers_[at_degree] = unset_degree;
      return success;
    }
  }
  return Fault(Cause::options_damaged,
               "{} and {} were never initialised, or have been changed since. They must be set up "
               "with the option 'Initialize', and then left alone.",
               Name{"iopts"}, Name{"opts"});
}

// Format 2 cannot tell a degree that was set to 1 from one that was never set, and has no hybrid
// method. It is written wherever it will do, so that earlier releases can read the arrays.
void OptionState::store(Integer* iopts, double* opts) const {
  const bool fits_format_2 = !is_hybrid() && integers_[at_degree] != usual_degree;
  OptionState stored = *this;
  if (fits_format_2 && integers_[at_degree] == unset_degree)
    stored.integers_[at_degree] = usual_degree;
  iopts[at_mark] = options_signature;
  iopts[at_format] = fits_format_2 ? 2 : options_version;
  iopts[at_digest] = static_cast<Integer>(stored.digest(integer_count, real_count));
  std::ranges::copy(stored.integers_, iopts + at_settings);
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

Index OptionState::integer(Setting setting) const {
  const Index value = integers_[static_cast<int>(setting)];
  if (setting != Setting::starting_degree || value != unset_degree) return value;
  return is_hybrid() ? hybrid_degree : usual_degree;
}

bool OptionState::is_hybrid() const {
  return integers_[static_cast<int>(Setting::local_method)] ==
         static_cast<int>(LocalMethod::hybrid);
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
