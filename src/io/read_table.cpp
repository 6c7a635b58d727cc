#include "io/read_table.hpp"

#include "base/errors.hpp"
#include "io/files.hpp"

namespace geocut::io {

Table parse_table(std::string text, const std::string& name, const TableRequest& request) {
  const std::string_view content = trim(text);
  if (content.empty()) throw InputError(name, 1, "the file is empty");
  Table table = content.starts_with('{') ? parse_json_points(std::move(text), name, request)
                : is_tsplib(text)        ? parse_tsplib(text, name, request)
                                         : parse_delimited(text, name, request);
  if (table.size() == 0) table.fail_at_header("the file has no data rows");
  return table;
}

Table read_table(const std::string& path, const TableRequest& request) {
  return parse_table(read_text(path), display_name(path), request);
}

}  // namespace geocut::io
