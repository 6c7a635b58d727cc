// GeoJSON points (RFC 7946) and CG:SHOP instances. The parser streams, to keep each number's digits and line.
#include <unordered_map>

#include "base/errors.hpp"
#include "base/lists.hpp"
#include "io/json.hpp"
#include "io/read_table.hpp"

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

  reference operator*() const { return *at; }
  CountingIterator& operator++() {
    if (*at++ == '\n') ++*line;
    return *this;
  }
  bool operator==(const CountingIterator& other) const { return at == other.at; }
};

class PointCollector final : public nlohmann::json_sax<Json> {
 public:
  PointCollector(const std::string& text, const std::string& name, int first)
      : text_(text), name_(name), first_(first) {}

  Table collect() {
    Json::sax_parse(CountingIterator{text_.data(), &line_}, CountingIterator{text_.data() + text_.size(), &line_},
                    this);
    if (!table_) throw InputError(name_, 1, "this JSON has neither GeoJSON 'features' nor CG:SHOP 'points'");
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
      coordinates_ = 0;
      row_line_ = line_;
    }
    path_.emplace_back();
    return true;
  }
  bool end_object() override {
    path_.pop_back();
    if (in_list() && path_.size() == 2) finish_row();
    return true;
  }
  bool start_array(std::size_t /*size*/) override {
    if (path_.size() == 1 && !table_ && (path_[0] == "features" || path_[0] == "points")) open_table();
    if (in_list() && path_.size() == 2) throw InputError(name_, line_, "a list where an object should be");
    path_.emplace_back();
    return true;
  }
  bool end_array() override {
    path_.pop_back();
    return true;
  }
  bool parse_error(std::size_t byte, const std::string& /*token*/, const Json::exception& error) override {
    fail_json(text_, name_, byte, error.what());
  }

 private:
  [[nodiscard]] bool in_list() const { return table_ && !path_.empty() && path_[0] == list_; }

  void open_table() {
    list_ = path_[0];
    const bool geojson = list_ == "features";
    table_ = std::make_unique<Table>(name_, geojson ? Format::geojson : Format::cgshop,
                                     geojson ? Words{"lon", "lat"} : Words{}, line_);
  }

  bool value(const std::string& content) {
    if (!in_list() || table_->size() >= first_ || path_.size() < 2) return true;
    if (path_.size() == 2) throw InputError(name_, line_, quote(content) + " where an object should be");
    if (table_->format() == Format::cgshop) {
      if (path_.size() == 3) set(column(path_[2]), content);
    } else if (path_.size() == 4 && path_[2] == "properties") {
      // The geometry has the position, whatever the properties say.
      const std::string title = column_key(path_[3]);
      if (title != "lon" && title != "lat") set(column(path_[3]), content);
    } else if (path_.size() == 4 && path_[2] == "geometry" && path_[3] == "type") {
      geometry_ = content;
    } else if (path_.size() == 5 && path_[2] == "geometry" && path_[3] == "coordinates" && coordinates_ < 2) {
      set(coordinates_++, content);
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

  void finish_row() {
    if (table_->size() >= first_) return;
    if (table_->format() == Format::geojson && lower_case(geometry_) != "point") {
      throw InputError(name_, row_line_,
                       "feature " + std::to_string(table_->size()) +
                           (geometry_.empty() ? " has no geometry" : " is a " + quote(geometry_) + ", not a Point"));
    }
    table_->add_row(cells_, row_line_);
  }

  const std::string& text_;
  const std::string& name_;
  int first_;
  long line_ = 1;
  long row_line_ = 1;
  Words path_;
  std::string list_;
  std::unique_ptr<Table> table_;
  std::unordered_map<std::string, int> columns_;
  Words cells_;
  std::string geometry_;
  int coordinates_ = 0;
};

}  // namespace

Table parse_json_points(std::string text, const std::string& name, const TableRequest& request) {
  check_json_depth(text, name);
  Table table = PointCollector(text, name, request.first).collect();
  table.json_source = std::move(text);
  return table;
}

}  // namespace geocut::io
