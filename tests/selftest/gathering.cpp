#include "selftest/gathering.h"

#include <cstdio>
#include <cstdlib>
#include <sstream>

#include "selftest/comparing.h"

namespace knotwork::test {
namespace {

std::string output_of(const std::filesystem::path& program, const std::string& instruction_set) {
#ifdef _WIN32
  _putenv(("KNOTWORK_ISA=" + instruction_set).c_str());
  const std::string command = "\"\"" + program.string() + "\" --compare\"";
#else
  setenv("KNOTWORK_ISA", instruction_set.c_str(), 1);
  setenv("KNOTWORK_SELFTEST_PART", program.c_str(), 1);  // which spares quoting it
  const std::string command = "\"$KNOTWORK_SELFTEST_PART\" --compare";
#endif
  std::string text;
  if (std::FILE* const pipe = popen(command.c_str(), "r")) {
    for (int letter = 0; (letter = std::fgetc(pipe)) != EOF;) {
      if (letter != '\r') text += static_cast<char>(letter);
    }
    if (pclose(pipe) != 0) text += "abnormal exit\n";
  }
  return text;
}

/// Of a line of the library's description.
std::string entry(const std::string& text, const std::string& heading) {
  const std::size_t at = text.find(heading + ": ");
  if (at == std::string::npos) return "";
  const std::string rest = text.substr(at + heading.size() + 2);
  return rest.substr(0, rest.find_first_of(",\n"));
}

void read_trials(const std::string& text, const std::string& instruction_set,
                 const std::string& width, std::vector<Trial>& trials) {
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    std::array<std::string, 6> fields;
    std::istringstream cells(line);
    for (std::string& field : fields) std::getline(cells, field, '\t');
    if (fields[0] == "case") {
      Trial& trial = trials.emplace_back();
      trial.instruction_set = instruction_set;
      trial.is_single = fields[1] == "s";
      trial.interface_name =
          trial.is_single ? "4-byte reals" : (fields[1] == "c" ? "C" : "Fortran") + width;
      trial.example = fields[2];
      std::istringstream names(fields[3]);
      for (std::string name; names >> name;) trial.routines.insert(name);
      trial.failure = fields[4];
    } else if (fields[0] == "figure" && !trials.empty()) {
      const auto number = [&](int k) { return std::strtod(fields[k].c_str(), nullptr); };
      trials.back().figures.push_back({fields[1], fields[2], number(3), number(4), number(5)});
    }
  }
}

}  // namespace

Findings gather_findings() {
  const std::filesystem::path narrow = own_path();
  const std::filesystem::path wide =
      narrow.parent_path() / ("knotwork-selftest64" + narrow.extension().string());
  Findings findings;
  for (const std::string set : {"baseline", "avx2", "avx512"}) {
    for (const auto& [program, width] : {std::pair(narrow, ""), {wide, ", 64-bit"}}) {
      const std::string text = output_of(program, set);
      if (!text.ends_with("\nend\n")) {
        findings.breakdowns.push_back(program.filename().string() + " did not finish with " + set);
      } else if (set != "baseline" && entry(text, "Instruction set") != set) {
        return findings;  // this processor lacks it
      } else if (program == narrow) {
        findings.library = entry(text, "Implementation title");
        findings.instruction_sets.push_back(set);
      }
      read_trials(text, set, width, findings.trials);
    }
  }
  return findings;
}

}  // namespace knotwork::test
