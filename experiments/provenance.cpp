#include "provenance.hpp"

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

}  // namespace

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
                          {"build", digest(io::read_bytes("/proc/self/exe")).substr(0, 12)},
                          {"cbc", GEOCUT_CBC_VERSION},
                          {"clp", GEOCUT_CLP_VERSION},
                          {"gecode", GEOCUT_GECODE_VERSION},
                          {"cgal", GEOCUT_CGAL_VERSION},
                          {"proj", GEOCUT_PROJ_VERSION},
                          {"cpu", cpu_name()}};
  return facts;
}

}  // namespace geocut::experiments
