#include "restart.hpp"

#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "base/shared_library.hpp"

namespace geocut::cli {
namespace {

Words own_command() {
  std::ifstream file("/proc/self/cmdline");
  Words words;
  for (std::string word; std::getline(file, word, '\0');) words.push_back(word);
  return words;
}

bool has_piped_config(const Words& arguments) {
  std::string before;
  for (const std::string& word : arguments) {
    const bool is_joined = word.starts_with("--config=");
    const bool is_config = is_joined || before == "--config" || before == "run" || before == "tune";
    const std::string path = is_joined ? word.substr(word.find('=') + 1) : word;
    std::error_code ignored;
    if (is_config && (path == "-" || std::filesystem::is_fifo(path, ignored))) return true;
    before = word;
  }
  return false;
}

}  // namespace

void restart_if_a_library_needs_it(const Words& arguments) {
  const std::string& library = library_to_preload();
  const char* given = std::getenv("LD_PRELOAD");
  const std::string preloaded = given != nullptr ? given : "";
  if (library.empty() || preloaded.find(library) != std::string::npos || has_piped_config(arguments)) return;
  Words command = own_command();
  if (command.size() <= arguments.size() || !std::equal(arguments.rbegin(), arguments.rend(), command.rbegin())) return;
  std::vector<char*> words;
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  ::setenv("LD_PRELOAD", (preloaded.empty() ? library : preloaded + ":" + library).c_str(), 1);
  ::execv(std::filesystem::read_symlink("/proc/self/exe").c_str(), words.data());
}

}  // namespace geocut::cli
