// knotwork-selftest: compares the installed libraries with NAG's published examples.
#include <cstdio>

#include "selftest/comparing.h"
#include "selftest/gathering.h"
#include "support/table.h"

namespace knotwork::test {
namespace {

constexpr const char* usage =
    "usage: knotwork-selftest [ROUTINE]\n"
    "Runs NAG's published examples through the installed libraries, on each instruction set that\n"
    "this machine has. With a routine's name, such as e02daf, it shows NAG's figures beside ours.\n"
    "It exits with 1 if any figure is missed.\n";

bool has_passed(const Trial& trial) {
  return trial.failure.empty() && std::ranges::all_of(trial.figures, &Figure::is_met);
}

/// Keeps the figure that uses most of its allowance.
void keep_worst(const Figure& figure, std::optional<Figure>& worst) {
  const auto use = [](const Figure& one) {
    if (!one.is_met()) return infinity;
    return one.difference == 0 ? 0 : one.difference / one.allowed;
  };
  if (!worst || use(figure) > use(*worst)) worst = figure;
}

void print_line(const Findings& findings, const std::string& routine) {
  std::set<std::string> compared;
  std::array<std::optional<Figure>, 2> worst;  // with 8-byte reals, and with 4-byte ones
  bool passed = true;
  for (const Trial& trial : findings.trials) {
    if (!trial.routines.contains(routine)) continue;
    passed = passed && has_passed(trial);
    for (const Figure& figure : trial.figures) {
      // The constants share one example.
      if (routine.starts_with('x') && figure.label != routine) continue;
      compared.insert(trial.example + figure.label);
      if (trial.is_single && (routine.starts_with('x') || single_routine(routine) == nullptr))
        continue;
      keep_worst(figure, worst[trial.is_single ? 1 : 0]);
    }
  }
  if (compared.empty() && passed) {
    if (routine.starts_with('e'))
      std::printf("%-8s%8d   no published figure is at hand\n", routine.c_str(), 0);
    return;
  }
  std::printf("%-8s%8d", routine.c_str(), static_cast<int>(compared.size()));
  for (const std::optional<Figure>& figure : worst) {
    if (figure) {
      std::printf("%13.1e%10.1e", figure->difference, figure->allowed);
    } else {
      std::printf("%23s", "");
    }
  }
  std::puts(passed ? "   ok" : "   MISSED");
}

void print_summary(const Findings& findings) {
  std::printf("%16s%23s%23s\n", "", "8-byte reals", "4-byte reals");
  std::printf("%-8s%8s%13s%10s%13s%10s\n", "Routine", "Figures", "Worst", "Allowed", "Worst",
              "Allowed");
  for (const auto& [routine, description] : descriptions()) print_line(findings, routine);
}

/// The two languages may have examples of their own.
void print_figures(const Findings& findings, const std::string& routine) {
  std::map<std::string, std::vector<const Trial*>> by_example;
  for (const Trial& trial : findings.trials) {
    if (!trial.routines.contains(routine) || trial.figures.empty()) continue;
    if (trial.instruction_set != findings.trials.back().instruction_set) continue;
    if (trial.is_single && single_routine(routine) == nullptr) continue;
    by_example[trial.example].push_back(&trial);
  }
  if (by_example.empty()) std::printf("No published figure is at hand for %s.\n", routine.c_str());
  for (const auto& [example, trials] : by_example) {
    std::printf("%-28s%16s", ("NAG's example for " + example).c_str(), "NAG");
    for (const Trial* trial : trials) std::printf("%17s ", trial->interface_name.c_str());
    std::puts("");
    for (std::size_t i = 0; const Figure& first : trials[0]->figures) {
      std::printf("%-28s%16s", first.label.c_str(), first.printed.c_str());
      for (const Trial* trial : trials) {
        if (i >= trial->figures.size()) break;
        std::printf(" %16.9g%c", trial->figures[i].ours, trial->figures[i].is_met() ? ' ' : '!');
      }
      std::puts("");
      ++i;
    }
    std::puts("");
  }
}

/// Returns the exit status. An empty name stands for every routine.
int print_verdict(const Findings& findings, const std::string& routine) {
  std::vector<std::string> faults = findings.breakdowns;
  for (const Trial& trial : findings.trials) {
    // A case that failed may not have come as far as the routine.
    const bool matters =
        routine.empty() || trial.routines.contains(routine) || trial.example == routine;
    if (!matters || has_passed(trial)) continue;
    const auto miss = std::ranges::find_if_not(trial.figures, &Figure::is_met);
    faults.push_back(
        "the example for " + trial.example + " (" + trial.interface_name + ", " +
        trial.instruction_set + "): " +
        (miss == trial.figures.end() ? trial.failure : miss->label + " is not " + miss->printed));
  }
  for (const std::string& fault : faults) std::printf("MISSED: %s\n", fault.c_str());
  std::puts(faults.empty() ? "\nPassed." : "\nFAILED. Do not rely on this installation.");
  return faults.empty() ? 0 : 1;
}

/// Of a routine or its twin, in either case. It is empty if there is none.
std::string fortran_name(std::string name) {
  for (char& letter : name)
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  if (name == "e01sjc") return "e01saf";
  if (name == "e01skc") return "e01sbf";
  if (name.ends_with('c')) name.back() = 'f';
  return descriptions().contains(name) ? name : "";
}

int run_selftest(const std::vector<std::string>& words) {
  const std::string word = words.empty() ? "" : words[0];
  if (word == "--compare") {
    print_comparisons();
    return 0;
  }
  if (word == "--help" || word == "-h") return std::fputs(usage, stdout) < 0 ? 1 : 0;
  const std::string routine = fortran_name(word);
  if (words.size() > 1 || (!words.empty() && routine.empty())) {
    if (words.size() == 1)
      std::fprintf(stderr, "Knotwork has no routine called %s.\n", word.c_str());
    std::fputs(usage, stderr);
    return 2;
  }
  const Findings findings = gather_findings();
  std::printf("%s in %s, beside NAG's published examples\n", findings.library.c_str(),
              own_path().parent_path().parent_path().string().c_str());
  std::printf("In Fortran and C, with 32-bit and 64-bit integers, on:");
  for (const std::string& set : findings.instruction_sets) std::printf(" %s", set.c_str());
  std::puts("\n");
  routine.empty() ? print_summary(findings) : print_figures(findings, routine);
  return print_verdict(findings, routine);
}

}  // namespace
}  // namespace knotwork::test

int main(int count, char** arguments) try {
  return knotwork::test::run_selftest({arguments + 1, arguments + count});
} catch (const std::exception& error) {
  std::fprintf(stderr, "knotwork-selftest: %s\n", error.what());
  return 1;
}
