// The page layout that the Fortran and C matrix printers share.
#pragma once

#include <string>

#include "abi/common/fault.h"
#include "base/function_ref.h"

namespace knotwork::abi {

struct PrintedMatrix {
  enum class Shape { general, lower, upper };
  enum class Diagonal { stored, unit, blank };

  Shape shape;
  Diagonal diagonal;  ///< Ignored for a general matrix.
  Index rows;
  Index columns;
  const double* values;
  Index row_step;
  Index column_step;

  /// Nothing where the page is left blank. Such elements are not read.
  [[nodiscard]] std::optional<double> at(Index i, Index j) const;
};

/// A matrix is stored as `lines` lines, `stride` apart, each of `length` elements.
Status check_storage(Count stride, Count length, Count lines);

/// The formats that a printer chooses when it is given none.
enum class AutomaticFormat { narrow_fixed, wide_fixed, exponential };
AutomaticFormat automatic_format(const PrintedMatrix& matrix);

struct Labels {
  enum class Kind { none, numbers, text };

  Kind kind;
  FunctionRef<std::string_view(Index)> text;
};

struct Page {
  static constexpr Index usual_width = 80;

  std::string_view title;
  Labels row_labels;
  Labels column_labels;
  Index width;
  Index indent;
  bool matlab;  ///< An assignment to the title, in place of a table.
};

/// Removes the prefix MATLAB from a format, and says whether it was there.
bool take_matlab_prefix(std::string_view& format);

/// Gives a number's text, or nothing if the format cannot.
using NumberFormat = FunctionRef<std::optional<std::string>(double)>;

/// Writes nothing if it fails.
Status print_matrix(const PrintedMatrix& matrix, Page page, std::string_view format_name,
                    NumberFormat format, FunctionRef<void(std::string_view)> write_line);

}  // namespace knotwork::abi
