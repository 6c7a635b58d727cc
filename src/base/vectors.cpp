#include "base/vectors.hpp"

#include <algorithm>
#include <cstdlib>

#include "base/errors.hpp"

namespace geocut {
namespace {

VectorUnit widest_unit() {
#if defined(__x86_64__)
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi")) return VectorUnit::portable;
  const bool has_avx512 =
      __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq");
  return has_avx512 ? VectorUnit::avx512 : VectorUnit::avx2;
#else
  return VectorUnit::portable;
#endif
}

VectorUnit wanted_unit() {
  const char* const set = std::getenv("GEOCUT_VECTORS");
  const std::string name = set == nullptr ? "" : set;
  if (name == "portable") return VectorUnit::portable;
  if (name == "avx2") return VectorUnit::avx2;
  if (name == "avx512" || name.empty()) return VectorUnit::avx512;
  throw InputError("GEOCUT_VECTORS is '" + name + "', and must be portable, avx2 or avx512");
}

}  // namespace

VectorUnit vector_unit() {
  static const VectorUnit unit = std::min(widest_unit(), wanted_unit());
  return unit;
}

}  // namespace geocut
