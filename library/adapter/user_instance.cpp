#include "user_instance.hpp"

#include "io/files.hpp"
#include "places/canvas.hpp"

namespace geocut {

class FileInput final : public api::Input {
 public:
  FileInput(Places read, const Options& options) : places(std::move(read)), options_(options) {}

  [[nodiscard]] const api::Options& options() const override { return options_; }
  [[nodiscard]] int rows() const override { return places.size(); }
  [[nodiscard]] double x(int row) const override { return places.points.at(row).x.approx(); }
  [[nodiscard]] double y(int row) const override { return places.points.at(row).y.approx(); }
  [[nodiscard]] bool within(int first, int second, const std::string& distance) const override {
    const Decimal reach = Decimal::parse(distance);
    return reach.sign() >= 0 && geometry::covers({places.points.at(first), reach}, places.points.at(second));
  }
  [[nodiscard]] bool has_column(const std::string& column) const override {
    return for_user([&] { return places.table.find({column}).has_value(); });
  }
  [[nodiscard]] std::string text(int row, const std::string& column) const override {
    return for_user([&] { return std::string(places.table.text(id(row), places.table.require({column}))); });
  }
  [[nodiscard]] double number(int row, const std::string& column) const override {
    return for_user([&] { return places.table.quantity(id(row), places.table.require({column})).approx(); });
  }
  void refuse(int row, const std::string& cause) const override {
    for_user([&] { places.table.fail(id(row), cause); });
  }

  Places places;

 private:
  [[nodiscard]] RowId id(int row) const {
    if (row < 0 || row >= rows()) throw std::out_of_range(fmt::format("there is no row {}", row));
    return places.rows[row];
  }

  OptionValues options_;
};

namespace {

class FileText final : public lbbd::Text {
 public:
  FileText(const std::string& path, const Options& options)
      : name_(io::display_name(path)), content_(io::read_text(path)), options_(options) {}

  [[nodiscard]] const api::Options& options() const override { return options_; }
  [[nodiscard]] const std::string& content() const override { return content_; }
  void refuse(std::size_t offset, const std::string& cause) const override {
    // The end of the file counts to its last line.
    const std::string_view before = std::string_view(content_).substr(0, std::min(offset, content_.size() - 1));
    throw api::BadInput(InputError(name_, 1 + std::ranges::count(before, '\n'), cause).what());
  }

 private:
  std::string name_;
  std::string content_;
  OptionValues options_;
};

}  // namespace

UserInstance::UserInstance(const api::Problem& problem, const std::string& path, const Options& options)
    : problem_name(problem.name),
      sense(problem.maximise ? Sense::maximise : Sense::minimise),
      integral_(problem.whole_objective) {
  if (problem.read_text) {
    text_ = std::make_unique<FileText>(path, options);
  } else {
    input_ = std::make_unique<FileInput>(read_places(path, options, geometry::Preserve::distances, reading), options);
  }
  own_ = from_user([&] { return text_ ? problem.read_text(*text_) : problem.read(*input_); });
  if (!own_) throw WrongModel("the problem's reader returned no instance");
}

UserInstance::~UserInstance() = default;

double UserInstance::verify(const Json& solution) const {
  try {
    const double objective = from_user([&] { return own_->verify(solution); });
    if (!std::isfinite(objective))
      throw WrongModel(fmt::format("`verify` returned {}, and an objective must be a finite number", objective));
    if (integral_ && objective != std::floor(objective))
      throw WrongModel(fmt::format("the objective {} is not whole, as the problem says it is", objective));
    return objective;
  } catch (const api::WrongSolution& fault) {
    throw WrongSolution(fault.what());
  } catch (const Json::exception& fault) {
    throw WrongSolution(fmt::format("the solution has the wrong shape ({})", fault.what()));
  }
}

std::string UserInstance::draw(const Json& solution) const {
  std::string picture = hooks() != nullptr ? from_user([&] { return hooks()->draw(solution); }) : "";
  if (!picture.empty()) return picture;
  if (input_) return draw_places(solution);
  return drawing::Svg({}, {.size = 0, .title = problem_name + " draws no picture"}).finish();
}

std::string UserInstance::draw_places(const Json& solution) const {
  const std::vector<geometry::Vec> points = geometry::approx(input_->places.points);
  drawing::Svg svg = canvas_for(
      input_->places, fmt::format("{} points, {}", points.size(),
                                  solution.is_null() ? "no solution" : "objective " + number_text(verify(solution))));
  const double radius = dot_radius(length(points));
  svg.open_group(fmt::format(R"(fill="none" stroke="{}" stroke-width="1.5")", drawing::safe_colour(0)));
  for (const auto& [from, to] :
       solution.is_null() ? std::vector<std::pair<int, int>>() : from_user([&] { return own_->links(solution); })) {
    if (from == to) {
      svg.dot(points.at(from), 2 * radius);
    } else {
      svg.line({points.at(from), points.at(to)});
    }
  }
  svg.close_group();
  for (const geometry::Vec point : points) svg.dot(point, 0.7 * radius);
  return finish_map(svg, input_->places);
}

}  // namespace geocut
