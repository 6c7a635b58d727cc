#include "target.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    geocut::fuzz::take({data, data + size});
  } catch (const geocut::InputError& refusal) {
    geocut::fuzz::require(*refusal.what() != '\0');
  }
  return 0;
}
