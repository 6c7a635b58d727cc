#pragma once

#include <string>

#include "io/json_fwd.hpp"

namespace geocut::experiments {

/// Our version and commit, and the solvers' versions.
std::string version_text();
/// The same, with the CPU and `build`, a digest of the running program that differs between any two builds.
const Json& provenance();
/// 128 bits that identify `content`, in hexadecimal.
std::string digest(std::string_view content);

}  // namespace geocut::experiments
