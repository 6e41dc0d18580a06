#include "abi/routines/support/matrix_printing.h"

#include <cmath>

#include "abi/common/checks.h"
#include "abi/common/text.h"

namespace knotwork::abi {
namespace {

constexpr Index widest_page = 132;

template <class Visit>
void for_each_shown(const PrintedMatrix& matrix, Visit visit) {
  for (Index i = 0; i < matrix.rows && matrix.columns > 0; ++i) {
    for (Index j = 0; j < matrix.columns; ++j) {
      if (const std::optional<double> value = matrix.at(i, j)) visit(*value);
    }
  }
}

std::string blanks(Index count) { return std::string(std::max<Index>(count, 0), ' '); }

std::string right_justified(std::string_view text, Index width) {
  return blanks(width - std::ssize(text)).append(text.substr(0, width));
}

std::string label(const Labels& labels, Index i) {
  if (labels.kind == Labels::Kind::numbers) return std::to_string(i + 1);
  return std::string(labels.kind == Labels::Kind::text ? trim(labels.text(i)) : "");
}

class Printer {
 public:
  Printer(const PrintedMatrix& matrix, const Page& page, NumberFormat format, Index field_width,
          FunctionRef<void(std::string_view)> write_line)
      : matrix_(matrix),
        page_(page),
        format_(format),
        field_width_(field_width),
        write_(write_line) {
    for (Index i = 0; i < matrix.rows && has_elements() && !page.matlab; ++i) {
      label_width_ = std::max(label_width_, std::ssize(label(page.row_labels, i)));
    }
  }

  [[nodiscard]] bool has_elements() const { return matrix_.rows > 0 && matrix_.columns > 0; }

  [[nodiscard]] Index columns_per_line() const {
    const Index margins = page_.matlab ? std::ssize(continuation) + 2 : label_width_ + 2;
    return (page_.width - page_.indent - margins) / field_width_;
  }

  void print_table() const {
    const Index room = std::max<Index>(page_.width - page_.indent, 1);
    for (Index first = 0; first < std::ssize(page_.title); first += room) {
      line(std::string(page_.title.substr(first, room)));
    }
    for (Index first = 0; first < matrix_.columns && has_elements(); first += columns_per_line()) {
      const Index end = std::min(first + columns_per_line(), matrix_.columns);
      if (first > 0) line("");
      if (page_.column_labels.kind != Labels::Kind::none) {
        std::string heading = blanks(label_width_ + 1);
        for (Index j = first; j < end; ++j) {
          heading += right_justified(label(page_.column_labels, j), field_width_);
        }
        line(heading);
      }
      for (Index i = 0; i < matrix_.rows; ++i) {
        line(right_justified(label(page_.row_labels, i), label_width_) + " " +
             fields(i, {first, end}));
      }
    }
  }

  void print_matlab() const {
    line(page_.title.empty() ? "[" : std::string(page_.title) + " = [");
    for (Index i = 0; i < matrix_.rows && has_elements(); ++i) {
      for (Index first = 0; first < matrix_.columns; first += columns_per_line()) {
        const Index end = std::min(first + columns_per_line(), matrix_.columns);
        line(" " + fields(i, {first, end}).append(end < matrix_.columns ? continuation : ";"));
      }
    }
    line("    ];");
  }

 private:
  static constexpr std::string_view continuation = " ...";

  [[nodiscard]] std::string fields(Index i, Range columns) const {
    std::string text;
    for (Index j = columns.first; j < columns.end; ++j) {
      const std::optional<double> value = matrix_.at(i, j);
      const std::string field =
          value || page_.matlab ? format_(value.value_or(0)).value_or("") : "";
      text += field + blanks(field_width_ - std::ssize(field));
    }
    return text;
  }

  /// The first blank is Fortran's carriage control.
  void line(const std::string& text) const {
    const std::string whole = blanks(1 + page_.indent) + text;
    write_(std::string_view(whole).substr(
        0, std::max<std::size_t>(whole.find_last_not_of(' ') + 1, 1)));
  }

  const PrintedMatrix& matrix_;
  const Page& page_;
  NumberFormat format_;
  Index field_width_;
  FunctionRef<void(std::string_view)> write_;
  Index label_width_ = 0;
};

}  // namespace

std::optional<double> PrintedMatrix::at(Index i, Index j) const {
  if ((shape == Shape::lower && j > i) || (shape == Shape::upper && j < i)) return std::nullopt;
  if (shape != Shape::general && i == j && diagonal != Diagonal::stored) {
    return diagonal == Diagonal::unit ? std::optional(1.0) : std::nullopt;
  }
  return values[i * row_step + j * column_step];
}

Status check_storage(Count stride, Count length, Count lines) {
  if (Status fault = check_length(stride, std::min(length.value, longest_array), length.name))
    return fault;
  if (length.value < 1 || lines.value < 1) return success;
  return check_counts(Cause::array_length, {lines.value > 1 ? stride : length, lines}, 1);
}

AutomaticFormat automatic_format(const PrintedMatrix& matrix) {
  AutomaticFormat format = AutomaticFormat::narrow_fixed;
  for_each_shown(matrix, [&](double value) {
    const double size = std::abs(value);
    if (size > 1) format = std::max(format, AutomaticFormat::wide_fixed);
    if (size != 0 && !(size >= 0.001 && size <= 9999.9999)) format = AutomaticFormat::exponential;
  });
  return format;
}

bool take_matlab_prefix(std::string_view& format) {
  constexpr std::string_view prefix = "MATLAB";
  if (normalise(format.substr(0, prefix.size())) != prefix) return false;
  format = trim(format.substr(prefix.size()));
  return true;
}

Status print_matrix(const PrintedMatrix& matrix, Page page, std::string_view format_name,
                    NumberFormat format, FunctionRef<void(std::string_view)> write_line) {
  if (page.width < 0 || page.width > widest_page) page.width = Page::usual_width;
  if (page.indent < 0 || page.indent > page.width) page.indent = 0;

  // A G format ends most numbers in blanks, but not a tiny one.
  const std::string sample = format(1e-30).value_or("");
  if (sample.empty() || !std::ranges::all_of(sample, [](char c) { return c >= ' ' && c <= '~'; })) {
    return Fault(Cause::bad_format, "{} = '{}', but it must be a format for one real number.",
                 Name{"form"}, format_name);
  }
  Index field_width = std::ssize(sample);
  for_each_shown(matrix, [&](double value) {
    field_width = std::max(field_width, std::ssize(format(value).value_or("")));
  });

  const Printer printer(matrix, page, format, field_width, write_line);
  if (printer.has_elements() && printer.columns_per_line() < 1) {
    return Fault(Cause::page_too_narrow, "{} and {} leave no room for a column of width {}.",
                 Count{"ncols", page.width}, Count{"indent", page.indent}, field_width);
  }
  if (page.matlab) {
    printer.print_matlab();
  } else {
    printer.print_table();
  }
  return success;
}

}  // namespace knotwork::abi
