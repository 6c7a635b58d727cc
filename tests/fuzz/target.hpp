#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

#include "base/errors.hpp"

namespace geocut::fuzz {

/// Each target defines it. It may refuse its input, and must not fail in any other way.
void take(const std::string& bytes);

inline void require(bool condition) {
  if (!condition) std::abort();
}

}  // namespace geocut::fuzz
