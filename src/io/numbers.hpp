#pragma once

#include <string_view>

#include "io/table.hpp"

namespace geocut::io {

/// A number as a spreadsheet shows it, with thousands separators. Under `detect`, a number that could have either mark
/// is refused. Throws BadNumber.
Decimal read_number(std::string_view text, DecimalMark mark);

/// The number in a cell such as "$1,200", "4.5 %", "120 p" or "17[2]": without currency, flag and footnote mark.
std::string_view bare_number(std::string_view text);
/// Empty, or one of the marks that statistical tables put where they have no number.
bool marks_no_number(std::string_view text);
/// With either decimal mark.
bool is_number(std::string_view text);
/// Whether it is a number such as "120.000", whose point could also group thousands.
bool has_open_point(std::string_view text);

/// Counts the numbers that can be read with one decimal mark only.
class MarkEvidence {
 public:
  void observe(std::string_view text);
  MarkEvidence& operator+=(const MarkEvidence& other);
  /// A column's mark: from its own numbers, else from the table's, else `detect` where it stays open.
  [[nodiscard]] DecimalMark verdict(const MarkEvidence& table, bool semicolons) const;
  [[nodiscard]] bool is_empty() const { return points_ + commas_ == 0; }

 private:
  long points_ = 0;
  long commas_ = 0;
  long open_commas_ = 0;
};

}  // namespace geocut::io
