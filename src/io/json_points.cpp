// GeoJSON (RFC 7946, 8142) and lists of records, as in CG:SHOP instances. The parser streams, to keep each number's
// digits and line.
#include <unordered_map>

#include "base/errors.hpp"
#include "base/lists.hpp"
#include "io/coordinates.hpp"
#include "io/json.hpp"
#include "io/read_table.hpp"
#include "io/spots.hpp"

namespace geocut::io {
namespace {

/// An iterator over text that counts the lines passed.
struct CountingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* at;
  long* line;
  const char** reached;

  reference operator*() const { return *at; }
  CountingIterator& operator++() {
    if (*at++ == '\n') ++*line;
    *reached = at;
    return *this;
  }
  bool operator==(const CountingIterator& other) const { return at == other.at; }
};

class PointCollector final : public nlohmann::json_sax<Json> {
 public:
  PointCollector(const std::string& text, const std::string& name, const TableRequest& request)
      : text_(text), name_(name), first_(request.first), reads_crs_(!request.literal), edition_(request.edition) {}

  Table collect() {
    Json::sax_parse(CountingIterator{text_.data(), &line_, &reached_},
                    CountingIterator{text_.data() + text_.size(), &line_, &reached_}, this);
    if (!table_)
      throw InputError(name_, 1,
                       "this JSON is no list of records, and has neither GeoJSON 'features' nor CG:SHOP 'points'");
    if (!crs_.is_null()) table_->system = system_in_geojson(crs_, name_);
    return std::move(*table_);
  }

  bool null() override { return value(""); }
  bool boolean(bool truth) override { return value(truth ? "true" : "false"); }
  bool number_integer(number_integer_t whole) override { return value(std::to_string(whole)); }
  bool number_unsigned(number_unsigned_t whole) override { return value(std::to_string(whole)); }
  bool number_float(number_float_t /*rounded*/, const string_t& digits) override { return value(digits); }
  bool string(string_t& content) override { return value(std::string(trim(content))); }
  bool binary(binary_t& /*bytes*/) override { return true; }
  bool key(string_t& member) override {
    path_.back() = member;
    return true;
  }
  bool start_object(std::size_t /*size*/) override {
    if (in_list() && path_.size() == 2) {
      cells_.clear();
      geometry_.clear();
      coordinates_.clear();
      row_line_ = line_;
    }
    if (is_at_geometry()) geometry_start_ = reached_ - 1;
    path_.emplace_back();
    return true;
  }
  bool end_object() override {
    path_.pop_back();
    if (is_at_geometry()) geometry_text_ = {geometry_start_, reached_};
    if (in_list() && path_.size() == 2) finish_row();
    return true;
  }
  bool start_array(std::size_t /*size*/) override {
    if (path_.size() == 1 && !table_ && (path_[0] == "features" || path_[0] == "points")) open_table();
    if (in_list() && path_.size() == 2) throw InputError(name_, line_, "a list where an object should be");
    path_.emplace_back();
    if (in_coordinates()) coordinates_ += '(';
    return true;
  }
  bool end_array() override {
    if (in_coordinates()) coordinates_ += ')';
    path_.pop_back();
    return true;
  }
  bool parse_error(std::size_t byte, const std::string& /*token*/, const Json::exception& error) override {
    fail_json(text_, name_, byte, error.what());
  }

 private:
  [[nodiscard]] bool in_list() const { return table_ && !path_.empty() && path_[0] == list_; }
  [[nodiscard]] bool is_at_geometry() const { return path_.size() == 3 && in_list() && path_[2] == "geometry"; }
  [[nodiscard]] bool in_coordinates() const {
    return in_list() && path_.size() > 4 && path_[2] == "geometry" && path_[3] == "coordinates";
  }

  void open_table() {
    list_ = path_[0];
    const bool geojson = list_ == "features";
    table_ = std::make_unique<Table>(name_, geojson ? Format::geojson : Format::cgshop,
                                     geojson ? Words{"lon", "lat"} : Words{}, line_);
  }

  bool value(const std::string& content) {
    if (reads_crs_ && path_.size() == 3 && path_[0] == "crs") crs_[path_[1]][path_[2]] = content;
    if (!in_list() || table_->size() >= first_ || path_.size() < 2) return true;
    if (path_.size() == 2) throw InputError(name_, line_, quote(content) + " where an object should be");
    if (table_->format() == Format::cgshop) {
      if (path_.size() == 3) set(column(path_[2]), content);
      if (path_.size() == 4 && !path_[3].empty() && edition_ >= Edition::second)
        set(column(path_[2] + "." + path_[3]), content);
    } else if (path_.size() == 4 && path_[2] == "properties") {
      // The geometry has the position, whatever the properties say.
      const std::string title = column_key(path_[3]);
      if (title != "lon" && title != "lat") set(column(path_[3]), content);
    } else if (path_.size() == 4 && path_[2] == "geometry" && path_[3] == "type") {
      geometry_ = content;
    } else if (in_coordinates()) {
      coordinates_ += (content.empty() ? "null" : content) + ' ';
    }
    return true;
  }

  int column(const std::string& title) {
    const auto [entry, is_new] = columns_.try_emplace(title);
    if (is_new) entry->second = static_cast<int>(table_->add_column(title));
    return entry->second;
  }

  void set(int position, const std::string& content) {
    if (position >= length(cells_)) cells_.resize(position + 1);
    cells_[position] = content;
  }

  /// Well-known text has no brackets around a single position, and commas between positions.
  [[nodiscard]] std::string geometry_as_wkt() const {
    if (geometry_.ends_with("point")) return geometry_ + replace_all(coordinates_, ")(", ",");
    std::string text = replace_all(coordinates_, " )(", ",");
    text = replace_all(replace_all(text, " )", ""), ")(", "),(");
    for (std::size_t at = 1; at < text.size(); ++at) {
      if (text[at - 1] == '(' && text[at] != '(') text[at - 1] = ' ';
    }
    return geometry_ + text;
  }

  void set_position() {
    geometry_ = lower_case(geometry_);
    const bool is_empty = coordinates_.find_first_not_of("() nul") == std::string::npos;
    const bool is_collection = geometry_ == "geometrycollection";
    if (is_empty && !is_collection) return;
    try {
      if (!is_collection && !geometry_.ends_with("point") && !geometry_.ends_with("polygon"))
        throw BadNumber("is a " + quote(geometry_) + ", not a point or a polygon");
      const Spot spot = is_collection ? spot_of_geojson(std::string(geometry_text_), edition_)
                                      : spot_of_wkt(geometry_as_wkt(), edition_);
      set(0, spot.coordinates[0]);
      set(1, spot.coordinates[1]);
      table_->polygons += spot.is_polygon ? 1 : 0;
    } catch (const BadNumber& cause) {
      throw InputError(name_, row_line_, "feature " + std::to_string(table_->size()) + " " + cause.what());
    }
  }

  void finish_row() {
    if (table_->size() >= first_) return;
    if (table_->format() == Format::geojson) set_position();
    table_->add_row(cells_, row_line_);
  }

  const std::string& text_;
  const std::string& name_;
  int first_;
  bool reads_crs_;
  Edition edition_;
  Json crs_;
  const char* reached_ = nullptr;
  const char* geometry_start_ = nullptr;
  std::string_view geometry_text_;
  long line_ = 1;
  long row_line_ = 1;
  Words path_;
  std::string list_;
  std::unique_ptr<Table> table_;
  std::unordered_map<std::string, int> columns_;
  Words cells_;
  std::string geometry_;
  std::string coordinates_;  ///< with round brackets, and a space after each number
};

}  // namespace

std::string as_collection(std::string text) {
  const bool is_list = trim(text).starts_with('[');
  std::vector<std::size_t> ends;
  int depth = 0;
  bool in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (in_string && c == '\\') ++at;
    if (c == '"') in_string = !in_string;
    if (in_string) continue;
    if (c == '\x1E') text[at] = ' ';
    if (c == ':' && depth == 1 && !is_list && ends.empty() &&
        std::string_view(text).substr(0, at).ends_with("\"features\""))
      return text;
    if (c == '{') ++depth;
    if (c == '}' && --depth == 0) ends.push_back(at + 1);
  }
  const std::string_view first = std::string_view(text).substr(0, ends.empty() ? 0 : ends[0]);
  const bool has_features =
      first.find("\"Feature\"") != std::string::npos && (!is_list || first.find("\"geometry\"") != std::string::npos);
  if (first.find("\"FeatureCollection\"") != std::string::npos || (!has_features && !is_list && ends.size() < 2))
    return text;
  std::string collection = has_features ? R"({"type":"FeatureCollection","features":)" : R"({"points":)";
  if (is_list) return collection + text + "}";
  collection += '[';
  std::size_t from = 0;
  for (const std::size_t end : ends) {
    collection.append(from == 0 ? "" : ",").append(text, from, end - from);
    from = end;
  }
  return collection.append(text, from) + "]}";
}

std::string system_in_geojson(const Json& crs, const std::string& name) {
  const Json properties = crs.is_object() ? crs.value("properties", Json()) : Json();
  for (const char* member : {"name", "code"}) {
    if (!properties.contains(member)) continue;
    std::string code =
        properties[member].is_string() ? properties[member].get<std::string>() : properties[member].dump();
    // PROJ would take any other text for the part of some system's name.
    if (!to_integer(code) && code.find(':') == std::string::npos) break;
    if (code.find_first_of("=[{") != std::string::npos) break;
    return code;
  }
  throw InputError(name, 1, "the member 'crs' has no code of a coordinate system, such as EPSG:2154");
}

Table parse_json_points(std::string text, const std::string& name, const TableRequest& request) {
  check_json_depth(text, name);
  text = as_collection(std::move(text));
  Table table = PointCollector(text, name, request).collect();
  table.json_source = std::move(text);
  return table;
}

}  // namespace geocut::io
