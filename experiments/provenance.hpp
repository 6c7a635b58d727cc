#pragma once

#include <string>

#include "base/text.hpp"
#include "io/json_fwd.hpp"

namespace geocut::experiments {

/// The words that start this program again. An interpreter sets them, since its executable alone would not.
Words& own_program();

/// Our version and commit, and the solvers' versions.
std::string version_text();
/// The same, with the CPU and `build`, a digest of the running program that differs between any two builds.
const Json& provenance();
/// 128 bits that identify `content`, in hexadecimal.
std::string digest(std::string_view content);

}  // namespace geocut::experiments
