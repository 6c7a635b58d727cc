#pragma once

#include <functional>
#include <limits>
#include <string>

#include "io/table.hpp"

namespace geocut::io {

struct TableRequest {
  /// Names for a file with no header.
  Words columns;
  /// Tells the header from a title above it, given a line's column keys. By default any line of several cells is one.
  std::function<bool(const Words&)> is_header = [](const Words& keys) { return keys.size() > 1; };
  int first = std::numeric_limits<int>::max();
  DecimalMark decimal = DecimalMark::detect;
};

/// Reads a delimited table, GeoJSON, CG:SHOP JSON or TSPLIB, told apart by content.
Table parse_table(std::string text, const std::string& name, const TableRequest& request);
Table read_table(const std::string& path, const TableRequest& request);

Table parse_delimited(std::string_view text, const std::string& name, const TableRequest& request);
Table parse_json_points(std::string text, const std::string& name, const TableRequest& request);
bool is_tsplib(std::string_view text);
Table parse_tsplib(std::string_view text, const std::string& name, const TableRequest& request);

}  // namespace geocut::io
