#pragma once

#include "app/solving.hpp"

namespace geocut::app {

/// The stages after a search, in the order of these functions. So the record is safe before any slow one begins. Each
/// shows its progress, and an interrupt ends it and all later ones.
class Delivery {
 public:
  Delivery(Answered& answered, GoesOn goes_on, Warnings warnings);

  /// The record first, and then the other files that the options name.
  void write_answer();
  /// For the summary.
  [[nodiscard]] Words remarks();
  /// If the options ask for a certificate.
  void certify();
  /// The certificate, and the record again with its outcome.
  void write_proof();

  /// A line for each file written.
  [[nodiscard]] const std::string& written() const { return written_; }

 private:
  [[nodiscard]] bool is_certifying() const;
  /// Shows the stage's progress each time that it is asked.
  [[nodiscard]] GoesOn watch(const std::string& stage);
  /// `work` gets a copy of the answer. Returns whether it ended.
  bool run_stage(const std::string& stage, std::function<void(const Answered&)> work);
  void write(const std::string& option, const std::optional<std::string>& bytes);
  void warn(const std::string& warning);
  void show_warnings();

  Answered& answered_;
  GoesOn goes_on_;
  bool shows_warnings_;
  std::size_t warnings_shown_;
  bool stopped_ = false;
  std::string written_;
};

}  // namespace geocut::app
