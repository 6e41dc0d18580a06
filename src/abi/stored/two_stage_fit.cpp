#include "abi/stored/two_stage_fit.h"

#include "abi/stored/digest.h"

namespace knotwork::abi {
namespace {

constexpr double signature = 0x4b574346;  // "KWCF"

enum Field : int {
  at_signature,
  at_version,
  at_cells,                     // x, y
  at_box = at_cells + 2,        // lower x, upper x, lower y, upper y
  at_fingerprint = at_box + 4,  // tells apart fits on the same cells
  at_smoothness,                // 0 in format 1, which still serves for C1 surfaces
  header_size = 16,
};

Index header_digest(const double* coefs) {
  Digest digest;
  for (int field = 0; field < at_smoothness; ++field) digest.add(coefs[field]);
  if (coefs[at_version] != 1) digest.add(coefs[at_smoothness]);
  return digest.value();
}

Index fingerprint(std::span<const double> nodes) {
  std::uint64_t sum = 0;
  for (const double value : nodes) sum = std::rotl(sum, 1) + std::bit_cast<std::uint64_t>(value);
  return Digest().add(static_cast<Index>(sum)).value();
}

}  // namespace

Length coefs_length(const CellGrid& grid) {
  const PerAxis<Index> cells = grid.cells;
  if (grid.smoothness > 1)
    return (Length(cells[x_axis]) + 1) * (Length(cells[y_axis]) + 1) * grid.node_size() +
           header_size;
  const Length with_ring = (Length(cells[x_axis]) + 2) * (Length(cells[y_axis]) + 2) + 1;
  return Length(with_ring.value() / 2) * 10 + 1;
}

void store_fit(const HermiteSurface& surface, double* coefs, OptionState& state) {
  coefs[at_signature] = signature;
  const bool is_c1 = surface.grid.smoothness == 1;
  coefs[at_version] = is_c1 ? 1 : 2;
  for (const Axis axis : both_axes) {
    const int k = axis;
    coefs[at_cells + k] = static_cast<double>(surface.grid.cells[axis]);
    coefs[at_box + 2 * k] = surface.grid.box[axis].lower;
    coefs[at_box + 2 * k + 1] = surface.grid.box[axis].upper;
  }
  coefs[at_fingerprint] = static_cast<double>(fingerprint(surface.nodes));
  std::fill(coefs + at_smoothness, coefs + header_size, 0.0);
  if (!is_c1) coefs[at_smoothness] = surface.grid.smoothness;
  double* const end = std::ranges::copy(surface.nodes, coefs + header_size).out;
  std::fill(end, coefs + coefs_length(surface.grid).value(), 0.0);
  state.set(Setting::fit_digest, static_cast<double>(header_digest(coefs)));
}

Status load_fit(const double* coefs, const OptionState& state, HermiteSurface& surface) {
  if (state.integer(Setting::fit_digest) == 0) {
    return Fault(Cause::fit_damaged, "No fit has been made with this {} and {}.", Name{"iopts"},
                 Name{"opts"});
  }
  if (coefs[at_signature] != signature || (coefs[at_version] != 1 && coefs[at_version] != 2) ||
      header_digest(coefs) != state.integer(Setting::fit_digest)) {
    return Fault(Cause::fit_damaged,
                 "{} is damaged, or is not from the last fit that was made with this {} and {}.",
                 Name{"coefs"}, Name{"iopts"}, Name{"opts"});
  }
  for (const Axis axis : both_axes) {
    const int k = axis;
    surface.grid.cells[axis] = static_cast<Index>(coefs[at_cells + k]);
    surface.grid.box[axis] = {coefs[at_box + 2 * k], coefs[at_box + 2 * k + 1]};
  }
  surface.grid.smoothness = coefs[at_version] == 1 ? 1 : (coefs[at_smoothness] == 3 ? 3 : 2);
  surface.nodes = std::span(coefs + header_size, surface.grid.data_count());
  return success;
}

}  // namespace knotwork::abi
