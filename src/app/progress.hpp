#pragma once

#include "problem/run.hpp"

namespace geocut {

/// A line of standard error: rewritten in place on a terminal, and printed now and then into a pipe.
class StatusLine {
 public:
  explicit StatusLine(bool enabled);
  StatusLine(const StatusLine&) = delete;
  ~StatusLine() { clear(); }

  /// A pipe gets the line at most once a second, and only every half minute while `news` stays the same.
  void show(const std::string& line, const std::string& news);
  void clear();
  [[nodiscard]] bool live() const { return live_; }

 private:
  bool enabled_;
  bool live_;
  bool on_screen_ = false;
  Stopwatch watch_;
  double last_shown_ = -infinity;
  std::string last_news_;
};

/// Time, incumbent, bound, gap and cuts.
void show_progress(StatusLine& line, const Result& result);
/// Such as "4.17%", or "-".
std::string gap_text(std::optional<double> objective, std::optional<double> bound);

}  // namespace geocut
