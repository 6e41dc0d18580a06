#pragma once

#include "abi/c/spline_struct.h"
#include "abi/c/warm_start.h"

namespace knotwork::abi::c {

/// Who owns the arrays of a Nag_2dSpline during a call of e02dcc or e02ddc.
///
/// A cold start works in new blocks, and hands them over only with a spline. It leaves their sizes
/// in init1 and init2, so that a warm start can tell a struct of ours, and can replace the blocks
/// if NXEST or NYEST has grown.
class SmoothingStorage {
 public:
  /// The sign of the marks, which tells the two functions' structs apart.
  enum class Owner : int { grid = 1, scattered = -1 };

  SmoothingStorage(Owner owner, Nag_Start start, Nag_2dSpline& spline)
      : sign_(static_cast<int>(owner)), start_(start), spline_(spline) {}

  [[nodiscard]] Status check_start() const;

  /// Points `smoothing`, whose limits have been checked, at arrays that are large enough.
  void prepare(SmoothingArguments& smoothing);

  /// Hands the arrays over if the status comes with a spline, and says whether it does.
  bool finish(const Status& status);

 private:
  [[nodiscard]] PerAxis<Index> marked_sizes() const;

  Index sign_;
  Nag_Start start_;
  Nag_2dSpline& spline_;
  PerAxis<Index> sizes_ = {};
  std::optional<SplineBlocks> fresh_;
};

}  // namespace knotwork::abi::c
