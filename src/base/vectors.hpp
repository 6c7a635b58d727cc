#pragma once

namespace geocut {

enum class VectorUnit { portable, avx2, avx512 };

/// The widest that the processor has, unless GEOCUT_VECTORS names a narrower one.
VectorUnit vector_unit();

#if defined(__x86_64__)
template <class Kernel>
[[gnu::target("avx2,bmi,popcnt"), gnu::flatten]] auto on_avx2(const Kernel& kernel) {
  return kernel();
}
template <class Kernel>
[[gnu::target("avx512f,avx512vl,avx512bw,avx512dq,bmi,popcnt"), gnu::flatten]] auto on_avx512(const Kernel& kernel) {
  return kernel();
}
#endif

/// Runs a kernel of plain loops as compiled for that unit. No sum is reordered, so all units give the same bits.
template <class Kernel>
auto vectorised(const Kernel& kernel) {
#if defined(__x86_64__)
  if (const VectorUnit unit = vector_unit(); unit != VectorUnit::portable)
    return unit == VectorUnit::avx2 ? on_avx2(kernel) : on_avx512(kernel);
#endif
  return kernel();
}

}  // namespace geocut
