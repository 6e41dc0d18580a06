#include "companions/methods/generators.h"

#include <cassert>
#include <cmath>

namespace knotwork::companions {
namespace {

struct Constants {
  std::array<Index, 4> multipliers;
  std::array<Index, 4> moduli;
};

Constants constants_of(Stream::Kind kind) {
  if (kind == Stream::Kind::wichmann_hill_53)
    return {{126, 127, 124, 125}, {16775399, 16775387, 16775359, 16775357}};
  return {{126, 127, 125, 124}, {16766363, 16766359, 16766327, 16766231}};
}

std::array<Index, 4> words_of(std::uint64_t z) {
  constexpr std::uint64_t mask = (1 << 30) - 1;
  return {static_cast<Index>(z & mask), static_cast<Index>(z >> 30 & mask),
          static_cast<Index>(z >> 60), 0};
}

std::uint64_t number_of(const std::array<Index, 4>& words) {
  return static_cast<std::uint64_t>(words[0]) | static_cast<std::uint64_t>(words[1]) << 30 |
         static_cast<std::uint64_t>(words[2]) << 60;
}

constexpr std::uint64_t golden_step = 0x9e3779b97f4a7c15;

std::uint64_t mixed(std::uint64_t z) {
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
  z = (z ^ z >> 27) * 0x94d049bb133111eb;
  return z ^ z >> 31;
}

}  // namespace

Stream Stream::seeded(Kind kind, std::span<const Index> seeds, Index variant) {
  assert(!seeds.empty());
  Stream basic = {Kind::basic, words_of(BasicGenerator::seeded(seeds[0]))};
  if (kind == Kind::basic) return basic;
  if (kind == Kind::split_mix) {
    std::uint64_t z = mixed(variant + golden_step);
    for (const Index seed : seeds) z = mixed(z + golden_step + seed);
    return {kind, words_of(z)};
  }
  // Four seeds are the state itself. One starts the basic generator, whose values are scaled to it.
  constexpr double largest_seed = 16'909'320;
  Stream stream = {kind, {}};
  for (std::size_t k = 0; k < 4; ++k) {
    const Index seed =
        seeds.size() >= 4 ? seeds[k] : static_cast<Index>(largest_seed * basic.next());
    const Index word = seed % constants_of(kind).moduli[k];
    stream.words[k] = word == 0 ? 1 : word;
  }
  return stream;
}

double Stream::next() {
  if (kind == Kind::basic) {
    const std::uint64_t z = BasicGenerator::after(number_of(words));
    words = words_of(z);
    return BasicGenerator::fraction(BasicGenerator::modulus - z);
  }
  if (kind == Kind::split_mix) {
    const std::uint64_t z = number_of(words) + golden_step;
    words = words_of(z);
    return static_cast<double>((mixed(z) >> 11) + 1) * 0x1p-53;
  }
  const auto [multipliers, moduli] = constants_of(kind);
  double sum = 0;
  for (std::size_t k = 0; k < 4; ++k) {
    words[k] = multipliers[k] * words[k] % moduli[k];
    sum += static_cast<double>(words[k]) / static_cast<double>(moduli[k]);
  }
  return 1 - (sum - std::floor(sum));
}

}  // namespace knotwork::companions
