#pragma once

#include <string_view>

#include "io/table.hpp"

namespace geocut::io {

/// A number as a spreadsheet shows it, with thousands separators. Under `detect`, a number that could have either mark
/// is refused. Throws BadNumber.
Decimal read_number(std::string_view text, DecimalMark mark);

/// Counts the numbers that can be read with one decimal mark only.
class MarkEvidence {
 public:
  void observe(std::string_view text);
  MarkEvidence& operator+=(const MarkEvidence& other);
  /// A column's mark: from its own numbers, else from the table's, else `detect` where it stays open.
  [[nodiscard]] DecimalMark verdict(const MarkEvidence& table, bool semicolons) const;

 private:
  long points_ = 0;
  long commas_ = 0;
  long open_commas_ = 0;
};

}  // namespace geocut::io
