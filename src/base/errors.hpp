#pragma once

#include <stdexcept>
#include <string>

namespace geocut {

/// Bad input or usage: exit status 2.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& message) : std::runtime_error(message) {}
  InputError(const std::string& file, long line, const std::string& cause)
      : std::runtime_error(file + ", line " + std::to_string(line) + ": " + cause) {}
};

/// Refuses a model before it is built.
class TooLarge : public InputError {
 public:
  TooLarge(const std::string& what, double bytes, const std::string& instead)
      : InputError(what + " would need about " + std::to_string(static_cast<long>(bytes / 1e9) + 1) +
                   " GB of memory; take " + instead) {}
};

/// A verifier's refusal: exit status 1.
class WrongSolution : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace geocut
