#include "io/ini.hpp"

#include "io/encoding.hpp"
#include "problems.hpp"
#include "target.hpp"

/// Entries go on to the options of every problem, as under `--config`.
void geocut::fuzz::take(const std::string& bytes) {
  static const Problems problems = built_in_problems();
  io::Ini ini = io::parse_ini(io::decode(bytes, "f"), "f");
  const Problem& problem = problems[bytes.size() % problems.size()];
  Options options = problem.default_options();
  for (const io::IniSection& section : ini.sections) {
    for (const io::IniEntry& entry : section.entries) {
      require(!entry.key.empty() && !entry.items.empty());
      if (section.kind == "solve") options.set(entry.key, entry.value(), entry.origin);
    }
  }
  problem.resolve(options);
  ini.set(bytes);
}
