// What COEFS holds: a header, then the nodes of a HermiteSurface. The layout is a stored format:
// see doc/stored-data.md.
#pragma once

#include "abi/stored/two_stage_options.h"
#include "function/hermite/hermite_surface.h"

namespace knotwork::abi {

/// The documented length of COEFS.
Length coefs_length(const CellGrid& grid);

/// Fills that length, and records in `state` which fit it belongs with.
void store_fit(const HermiteSurface& surface, double* coefs, OptionState& state);

/// Fails unless the header is the one that `state` records. Only then are its sizes believed.
Status load_fit(const double* coefs, const OptionState& state, HermiteSurface& surface);

}  // namespace knotwork::abi
