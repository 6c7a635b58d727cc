#include "io/read_table.hpp"

#include "base/errors.hpp"
#include "io/files.hpp"
#include "io/gis.hpp"
#include "io/held.hpp"

namespace geocut::io {

Table parse_table(std::string text, const std::string& name, const TableRequest& request) {
  const std::string_view content = trim(text);
  if (content.empty()) throw InputError(name, 1, "the file is empty");
  Table table = content.starts_with('{') || content.starts_with('\x1E')
                    ? parse_json_points(std::move(text), name, request)
                : is_tsplib(text) ? parse_tsplib(text, name, request)
                                  : parse_delimited(text, name, request);
  if (table.size() == 0) table.fail_at_header("the file has no data rows");
  return table;
}

Table read_table(const std::string& path, const TableRequest& request) {
  if (const std::shared_ptr<const Held> held = held_at(path); held && held->table) return held->table(request);
  Source source = read_source(path, request.layer);
  if (source.kind != SourceKind::text) return read_layer(source, request);
  if (!source.layer.empty())
    throw InputError(source.name + ": it has no layers, so none is called " + quote(source.layer));
  return parse_table(decode(std::move(source.bytes), source.name), source.name, request);
}

}  // namespace geocut::io
