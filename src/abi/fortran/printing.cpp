#include "abi/fortran/printing.h"

#include "abi/common/limits.h"
#include "abi/common/text.h"
#include "abi/fortran/runtime.h"
#include "abi/routines/support/matrix_printing.h"

namespace knotwork::abi::fortran {
namespace {

/// Reads a one-letter option. `letters` are in the order of the enumerators.
template <class Choice>
Status read_choice(Cause cause, const char* name, const char* text, std::string_view letters,
                   Choice& choice) {
  const std::size_t place = letters.find(upper_case(*text));
  if (place == std::string_view::npos) {
    return Fault(cause, "{} = '{}', but it must be one of the letters {}.", Name{name},
                 std::string_view(text, 1), letters);
  }
  choice = static_cast<Choice>(place);
  return success;
}

std::string edit_descriptor(std::string_view form, const PrintedMatrix& matrix) {
  constexpr std::array automatic = {"(F8.4)", "(F11.4)", "(1PE13.4)"};
  if (form.empty()) return automatic[static_cast<int>(automatic_format(matrix))];
  if (form == "*") return is_single ? "(1PE16.8)" : "(1PE25.16E3)";
  return std::string("(").append(form).append(")");
}

std::optional<std::string> edit(const std::string& descriptor, double value) {
  std::array<char, 160> field = {};
  if (knotwork_format_real(descriptor.data(), static_cast<int>(descriptor.size()), value,
                           field.data(), field.size()) != 0) {
    return std::nullopt;
  }
  return std::string(trimmed(field.data(), field.size()));
}

auto label_reader(const LabelArguments& labels) {
  return [&labels](Index i) {
    return trimmed(labels.texts + i * string_length(labels.length), labels.length);
  };
}

}  // namespace

Status PrintCall::run() const {
  PrintedMatrix printed = {{}, {}, m, n, a, 1, lda};
  if (Status fault = read_choice(Cause::matrix_shape, "matrix", matrix, "GLU", printed.shape)) {
    return fault;
  }
  if (printed.shape != PrintedMatrix::Shape::general) {
    if (Status fault = read_choice(Cause::matrix_diagonal, "diag", diag, "NUB", printed.diagonal)) {
      return fault;
    }
  }
  if (Status fault = check_storage({"lda", lda}, {"m", m}, {"n", n})) return fault;
  constexpr std::size_t longest_form = 80;
  if (form.size() > longest_form) {
    return Fault(Cause::format_too_long, "FORM has {} characters, but it can have at most 80.",
                 std::ssize(form));
  }

  std::string_view number_form = trim(form);
  const auto row_text = label_reader(row_labels);
  const auto column_text = label_reader(column_labels);
  Page page = {title, {{}, row_text}, {{}, column_text},
               ncols, indent,         take_matlab_prefix(number_form)};
  if (Status fault =
          read_choice(Cause::label_kind, "labrow", row_labels.kind, "NIC", page.row_labels.kind)) {
    return fault;
  }
  if (Status fault = read_choice(Cause::label_kind, "labcol", column_labels.kind, "NIC",
                                 page.column_labels.kind)) {
    return fault;
  }

  const std::string descriptor = edit_descriptor(number_form, printed);
  const Integer unit = current_unit(x04abf_);
  return print_matrix(
      printed, page, form, [&](double value) { return edit(descriptor, value); },
      [&](std::string_view line) { write_line(unit, line); });
}

}  // namespace knotwork::abi::fortran
