// The array STATE, in format 1: see doc/stored-data.md.
#pragma once

#include <optional>

#include "abi/stored/digest.h"
#include "companions/methods/generators.h"
#include "nag_basic_types.h"

namespace knotwork::abi::companions {

constexpr Index stream_mark = 0x4b575301;  // the bytes 'K', 'W', 'S' and the format's number

inline Index digest_of(const knotwork::companions::Stream& stream) {
  Digest digest;
  digest.add(static_cast<Index>(stream.kind));
  for (const Index word : stream.words) digest.add(word);
  return digest.value();
}

inline void store_stream(const knotwork::companions::Stream& stream, Integer* state) {
  state[0] = stream_mark;
  state[1] = static_cast<Integer>(stream.kind);
  for (Index k = 0; k < 4; ++k) state[2 + k] = static_cast<Integer>(stream.words[k]);
  state[6] = static_cast<Integer>(digest_of(stream));
}

/// Nothing if the array was never initialised, or is damaged.
inline std::optional<knotwork::companions::Stream> read_stream(const Integer* state) {
  using knotwork::companions::Stream;
  if (state[0] != stream_mark || state[1] < 1 || state[1] > 4) return std::nullopt;
  const Stream stream = {static_cast<Stream::Kind>(state[1]),
                         {state[2], state[3], state[4], state[5]}};
  if (state[6] != digest_of(stream)) return std::nullopt;
  return stream;
}

}  // namespace knotwork::abi::companions
