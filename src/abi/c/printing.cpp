#include "abi/c/printing.h"

#include "abi/c/choices.h"
#include "abi/common/text.h"
#include "abi/routines/support/matrix_printing.h"
#include "base/system/system.h"

namespace knotwork::abi::c {
namespace {

std::string_view text_of(const char* text) { return text != nullptr ? text : ""; }

Status read_matrix(const PrintCall& call, PrintedMatrix& printed) {
  bool by_columns = false;
  if (Status fault = read_order(call.order, by_columns)) return fault;
  printed = {{}, {}, call.m, call.n, call.a, by_columns ? 1 : call.pda, by_columns ? call.pda : 1};
  if (Status fault = read_choice(
          {"matrix", call.matrix}, {Nag_GeneralMatrix, Nag_LowerMatrix, Nag_UpperMatrix},
          "Nag_GeneralMatrix, Nag_LowerMatrix or Nag_UpperMatrix", printed.shape)) {
    return fault;
  }
  if (printed.shape != PrintedMatrix::Shape::general) {
    if (Status fault =
            read_choice({"diag", call.diag}, {Nag_NonUnitDiag, Nag_UnitDiag, Nag_NonRefDiag},
                        "Nag_NonUnitDiag, Nag_UnitDiag or Nag_NonRefDiag", printed.diagonal)) {
      return fault;
    }
  }
  const Count m = {"m", call.m};
  const Count n = {"n", call.n};
  if (Status fault = check_storage({"pda", call.pda}, by_columns ? m : n, by_columns ? n : m)) {
    return fault;
  }
  return call.m > 0 && call.n > 0 ? check_not_null({{"a", call.a}}) : success;
}

Status read_labels(Count kind, Address texts, Labels& labels) {
  if (Status fault =
          read_choice(kind, {Nag_NoLabels, Nag_IntegerLabels, Nag_CharacterLabels},
                      "Nag_NoLabels, Nag_IntegerLabels or Nag_CharacterLabels", labels.kind)) {
    return fault;
  }
  return labels.kind == Labels::Kind::text ? check_not_null({texts}) : success;
}

/// Whether a format has one conversion, for a double, and so is safe to give to printf.
bool converts_one_double(std::string_view form) {
  const std::size_t percent = form.find('%');
  if (percent == std::string_view::npos) return false;
  form.remove_prefix(percent + 1);
  constexpr std::string_view digits = "0123456789";
  take(form, "-+ #0");
  take(form, digits, 3);
  if (!take(form, ".", 1).empty()) take(form, digits, 3);
  take(form, "l", 1);
  return !take(form, "eEfFgG", 1).empty() && form.find('%') == std::string_view::npos;
}

std::string conversion(std::string_view form, const PrintedMatrix& matrix) {
  constexpr std::array automatic = {"%8.4f", "%11.4f", "%13.4e"};
  if (trim(form).empty()) return automatic[static_cast<int>(automatic_format(matrix))];
  return std::string(form == "*" ? "%25.16e" : form);
}

std::optional<std::string> convert(const std::string& form, double value) {
  if (!converts_one_double(form)) return std::nullopt;
  std::array<char, 160> field = {};  // a longer one does not fit the page anyway
  std::snprintf(field.data(), field.size(), form.c_str(), value);
  return field.data();
}

Status deliver(const std::string& text, const char* outfile) {
  const system::UncancellableScope scope;
  const bool named = !text_of(outfile).empty();
  std::FILE* const file = named ? std::fopen(outfile, "a") : stdout;
  if (file != nullptr) {
    const bool written = std::fwrite(text.data(), 1, text.size(), file) == text.size();
    if ((named ? std::fclose(file) : std::fflush(file)) == 0 && written) return success;
  }
  return Fault(Cause::file_not_written, "outfile = '{}', but it cannot be written.",
               named ? outfile : "(standard output)");
}

}  // namespace

Status PrintCall::run() const {
  PrintedMatrix printed = {};
  if (Status fault = read_matrix(*this, printed)) return fault;
  std::string_view number_form = text_of(form);
  const auto row_text = [&](Index i) { return text_of(rlabs[i]); };
  const auto column_text = [&](Index j) { return text_of(clabs[j]); };
  Page page = {text_of(title),
               {{}, row_text},
               {{}, column_text},
               ncols == 0 ? Page::usual_width : ncols,
               indent,
               take_matlab_prefix(number_form)};
  if (Status fault = read_labels({"labrow", labrow}, {"rlabs", rlabs}, page.row_labels))
    return fault;
  if (Status fault = read_labels({"labcol", labcol}, {"clabs", clabs}, page.column_labels)) {
    return fault;
  }

  const std::string chosen = conversion(number_form, printed);
  std::string text;
  if (Status fault = print_matrix(
          printed, page, text_of(form), [&](double value) { return convert(chosen, value); },
          [&](std::string_view line) { text.append(line).push_back('\n'); })) {
    return fault;
  }
  return deliver(text, outfile);
}

}  // namespace knotwork::abi::c
