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

/// Refuses a model before it is built; see `require_memory`.
class TooLarge : public InputError {
 public:
  using InputError::InputError;
};

/// A fault in a user's decomposition, and not in geocut: exit status 1.
class WrongModel : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

/// A verifier's refusal: exit status 1.
class WrongSolution : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace geocut
