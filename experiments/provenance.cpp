#include "provenance.hpp"

#include <dlfcn.h>
#include <fmt/core.h>

#include <boost/uuid/name_generator_sha1.hpp>
#include <boost/uuid/uuid_io.hpp>
#include <fstream>

#include "base/text.hpp"
#include "io/files.hpp"
#include "io/json.hpp"
#include "version.hpp"

namespace geocut::experiments {
namespace {

std::string cpu_name() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    if (line.starts_with("model name")) return std::string(trim(line.substr(line.find(':') + 1)));
  }
  return "unknown";
}

/// Under an interpreter, the program is its script and the library that holds this code.
std::string program_bytes() {
  if (own_program().size() == 1) return io::read_bytes("/proc/self/exe");
  Dl_info library{};
  ::dladdr(&io::max_file_bytes, &library);
  std::error_code ignored;
  const bool has_script = std::filesystem::is_regular_file(own_program().back(), ignored);
  return io::read_bytes(library.dli_fname) + (has_script ? io::read_bytes(own_program().back()) : "");
}

}  // namespace

Words& own_program() {
  static Words words{std::filesystem::read_symlink("/proc/self/exe")};
  return words;
}

std::string digest(std::string_view content) {
  const boost::uuids::name_generator_sha1 hash(boost::uuids::uuid{});
  return replace_all(to_string(hash(content.data(), content.size())), "-", "");
}

std::string version_text() {
  return fmt::format("geocut {} ({})\nCBC {}, Clp {}, Gecode {}, CGAL {}, PROJ {}\n", GEOCUT_VERSION, commit,
                     GEOCUT_CBC_VERSION, GEOCUT_CLP_VERSION, GEOCUT_GECODE_VERSION, GEOCUT_CGAL_VERSION,
                     GEOCUT_PROJ_VERSION);
}

const Json& provenance() {
  static const Json facts{{"version", GEOCUT_VERSION},
                          {"commit", commit},
                          {"build", digest(program_bytes()).substr(0, 12)},
                          {"cbc", GEOCUT_CBC_VERSION},
                          {"clp", GEOCUT_CLP_VERSION},
                          {"gecode", GEOCUT_GECODE_VERSION},
                          {"cgal", GEOCUT_CGAL_VERSION},
                          {"proj", GEOCUT_PROJ_VERSION},
                          {"cpu", cpu_name()}};
  return facts;
}

}  // namespace geocut::experiments
