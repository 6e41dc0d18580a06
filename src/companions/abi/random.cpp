#include "companions/abi/random.h"

#include <array>
#include <atomic>
#include <chrono>
#include <cmath>
#include <vector>

#include "base/system/system.h"
#include "companions/abi/stored_stream.h"

namespace knotwork::abi::companions {
namespace {

using methods::BasicGenerator;
using methods::Stream;

Stream::Kind kind_for(const SeedingCall& call) {
  if (call.genid == 1) return Stream::Kind::basic;
  const Index set = (std::abs(call.subid % 273) + 272) % 273 + 1;
  if (call.genid == 2 && (call.lseed == 1 || call.lseed >= 4)) {
    if (set == 53) return Stream::Kind::wichmann_hill_53;
    if (set == 273) return Stream::Kind::wichmann_hill_273;
  }
  return Stream::Kind::split_mix;
}

constinit std::atomic<std::uint64_t> shared_state = 123'456'789 * ((std::uint64_t{1} << 32) + 1);

/// In (0, 1), but it may round to 1.
double next_shared() {
  std::uint64_t z = shared_state;
  while (!shared_state.compare_exchange_weak(z, BasicGenerator::after(z))) {
  }
  return BasicGenerator::fraction(BasicGenerator::after(z));
}

}  // namespace

Status SeedingCall::run() const {
  // What NAG asks for, by generator. Programs size STATE by these, so the query gives them too.
  constexpr std::array<Index, 6> least_lengths = {17, 21, 633, 29, 17, 61};
  constexpr std::array<Index, 6> seeds_used = {1, 4, 624, 4, 20, 6};
  if (genid < 1 || genid > 6)
    return Fault(Cause::generator, "{}, but it must be from 1 to 6.", Count{"genid", genid});
  const Index least = least_lengths[genid - 1];
  if (*lstate < 1) {
    *lstate = static_cast<Integer>(least);
    return success;
  }
  if (Status fault = check_at_least(Cause::value_count, {"lseed", lseed}, 1)) return fault;
  if (Status fault = check_at_least(Cause::array_length, {"lstate", *lstate}, least)) return fault;
  const std::vector<Index> seeds(seed, seed + std::min(lseed, seeds_used[genid - 1]));
  for (Index k = 0; k < std::ssize(seeds); ++k) {
    if (seeds[k] < 0)
      return Fault(Cause::parameter_range, "{}, but it must not be negative.",
                   Element{"seed", k, static_cast<double>(seeds[k])});
  }
  const bool has_sets = genid == 2 || genid == 5;
  std::fill_n(state, least, 0);
  store_stream(Stream::seeded(kind_for(*this), seeds,
                              genid + (has_sets ? 8 * std::abs(subid % 1'000'000) : 0)),
               state);
  return success;
}

void SeedingCall::note_other_stream(const log::Ending& ending) const {
  if (kind_for(*this) != Stream::Kind::split_mix) return;
  log::record(ending,
              Fault(Cause::internal_error,
                    "The stream for generator {} with {} and {} is sound, but it is not NAG's.",
                    genid, Count{"subid", subid}, Count{"lseed", lseed})
                  .with_result(),
              std::nullopt);
}

Status fill_uniform(Index n, Integer* state, CallerReal* x) {
  if (Status fault = check_count(Cause::value_count, {"n", n}, 0)) return fault;
  std::optional<Stream> stream = read_stream(state);
  if (!stream)
    return Fault(Cause::integers_damaged, "{} was never initialised, or has been changed since.",
                 Name{"state"});
  for (Index i = 0; i < n; ++i) x[i] = static_cast<CallerReal>(stream->next());
  store_stream(*stream, state);
  return success;
}

void seed_shared_stream(Index seed) {
  const auto bits = static_cast<std::uint64_t>(seed);
  shared_state = BasicGenerator::seeded(seed < 0 ? 0 - bits : bits);
}

// Processes that start together must still differ.
void seed_shared_stream_from_clock() {
  const Index now = std::chrono::system_clock::now().time_since_epoch().count();
  shared_state =
      BasicGenerator::seeded(static_cast<std::uint64_t>(now) * 0x9e3779b97f4a7c15 +
                             (static_cast<std::uint64_t>(system::process_number()) << 32));
}

CallerReal shared_fraction() {
  const DefaultFloatScope scope;
  const volatile CallerReal value = for_caller(std::min(next_shared(), 1 - machine_precision));
  return value;
}

CallerReal shared_uniform(const CallerReal* a, const CallerReal* b) {
  const DefaultFloatScope scope;
  const double y = next_shared();
  const double width = double{*b} - *a;
  const double value = std::isinf(width) ? (1 - y) * *a + y * *b : *a + width * y;
  const volatile CallerReal kept =
      for_caller(std::clamp<double>(value, std::min(*a, *b), std::max(*a, *b)));
  return kept;
}

// The polar method of G. Marsaglia and T. A. Bray (SIAM Review 6, 1964). Its second value is not
// kept, so the stream's state is all that there is to seed.
CallerReal shared_normal(const CallerReal* mean, const CallerReal* deviation) {
  const DefaultFloatScope scope;
  while (true) {
    const double u = 2 * next_shared() - 1;
    const double v = 2 * next_shared() - 1;
    const double square = u * u + v * v;
    if (square >= 1 || square == 0) continue;
    const volatile CallerReal value =
        for_caller(*mean + std::abs(*deviation) * u * std::sqrt(-2 * std::log(square) / square));
    return value;
  }
}

}  // namespace knotwork::abi::companions
