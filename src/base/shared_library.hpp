#pragma once

#include <dlfcn.h>

#include "base/errors.hpp"
#include "base/text.hpp"

namespace geocut {

/// A library that few runs need and that is slow to load, so it is not linked. It stays until the process ends.
class SharedLibrary {
 public:
  /// Loads the first of `files` that exists, or throws InputError with `advice`.
  SharedLibrary(const Words& files, const std::string& advice) {
    for (const std::string& file : files) {
      if (handle_ == nullptr) handle_ = ::dlopen(file.c_str(), RTLD_LAZY | RTLD_LOCAL);
    }
    if (handle_ == nullptr) throw InputError(advice);
  }

  /// An address that converts to the function pointer that it initialises.
  struct Symbol {
    void* address;

    template <class Function>
    operator Function*() const {  // NOLINT(google-explicit-constructor)
      return reinterpret_cast<Function*>(address);
    }
  };

  Symbol operator[](const char* name) const {
    void* address = ::dlsym(handle_, name);
    if (address == nullptr) throw InputError(std::string("an installed library is too old: it lacks ") + name);
    return {address};
  }

 private:
  void* handle_ = nullptr;
};

/// A library that had to be loaded before all others, for another one to load. A command then starts again with it.
inline std::string& library_to_preload() {
  static std::string path;
  return path;
}

}  // namespace geocut
