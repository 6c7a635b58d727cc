#pragma once

#include <string>
#include <string_view>

namespace geocut::io {

/// A character for private use. GDAL gives a type to each column and not to each cell, so it gets a copy of the
/// workbook in which each text starts with this.
constexpr std::string_view text_mark = "\uF8FE";

/// That copy, as a zip file with no compression.
class MarkedWorkbook {
 public:
  void add(const std::string& member, std::string_view content);
  [[nodiscard]] std::string finish() &&;

 private:
  std::string members_;
  std::string directory_;
  int count_ = 0;
};

}  // namespace geocut::io
