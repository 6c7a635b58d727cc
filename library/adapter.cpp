#include "adapter.hpp"

#include <fmt/core.h>

#include "base/errors.hpp"
#include "benders/conflict.hpp"
#include "benders/driver.hpp"
#include "milp/width.hpp"
#include "places/sites.hpp"

namespace geocut {
namespace {

/// Bad input has one type on each side of the header.
template <class Thrown, class Caught, class Call>
auto translating(Call call) {
  try {
    return call();
  } catch (const Caught& error) {
    throw Thrown(error.what());
  }
}

template <class Call>
auto for_user(Call call) {
  return translating<api::BadInput, InputError>(call);
}

template <class Call>
auto from_user(Call call) {
  return translating<InputError, api::BadInput>(call);
}

class OptionValues final : public api::Options {
 public:
  explicit OptionValues(geocut::Options values) : values_(std::move(values)) {}
  [[nodiscard]] std::string text(const std::string& name) const override { return values_.text(name); }
  [[nodiscard]] double number(const std::string& name) const override {
    if (const std::optional<double> value = to_real(text(name))) return *value;
    throw api::BadInput(fmt::format("option {} needs a number", quote(name)));
  }

 private:
  geocut::Options values_;
};

class FileInput final : public api::Input {
 public:
  FileInput(Places read, const Options& options) : places(std::move(read)), options_(options) {}

  [[nodiscard]] const api::Options& options() const override { return options_; }
  [[nodiscard]] int rows() const override { return places.table.size(); }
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
    return for_user([&] { return places.table.decimal(id(row), places.table.require({column})).approx(); });
  }
  void refuse(int row, const std::string& cause) const override {
    for_user([&] { places.table.fail(id(row), cause); });
  }

  Places places;

 private:
  [[nodiscard]] RowId id(int row) const {
    if (row < 0 || row >= rows()) throw std::out_of_range(fmt::format("there is no row {}", row));
    return RowId{row};
  }

  OptionValues options_;
};

class UserInstance final : public Instance {
 public:
  UserInstance(const api::Problem& problem, const std::string& path, const Options& options)
      : sense(problem.maximise ? Sense::maximise : Sense::minimise),
        whole_(problem.whole_objective),
        input_(read_places(path, options, geometry::Preserve::distances, reading), options) {
    own_ = from_user([&] { return problem.read(input_); });
  }

  [[nodiscard]] const api::Instance& own() const { return *own_; }

  [[nodiscard]] double verify(const Json& solution) const override {
    try {
      const double objective = from_user([&] { return own_->verify(solution); });
      if (whole_ && objective != std::floor(objective))
        throw std::logic_error(fmt::format("the objective {} is not whole, as the problem says it is", objective));
      return objective;
    } catch (const api::WrongSolution& fault) {
      throw WrongSolution(fault.what());
    } catch (const Json::exception& fault) {
      throw WrongSolution(fmt::format("the solution has the wrong shape ({})", fault.what()));
    }
  }

  [[nodiscard]] std::string draw(const Json& solution) const override {
    const std::vector<geometry::Vec> points = geometry::approx(input_.places.points);
    drawing::Svg svg = canvas_for(
        input_.places, fmt::format("{} points, {}", points.size(),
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
    return svg.finish();
  }

  Sense sense;

 private:
  bool whole_;
  FileInput input_;
  std::unique_ptr<api::Instance> own_;  ///< after the input, which must outlive it
};

class UserDecomposition final : public benders::Decomposition, public api::Search {
 public:
  UserDecomposition(const UserInstance& instance, Run& run) : instance_(instance), run_(run) {}

  milp::Model master() override {
    const api::Master master = instance_.own().master();
    variable_count_ = length(master.variables);
    milp::Model model(instance_.sense);
    for (const api::Variable& variable : master.variables)
      model.add(milp::Variable{variable.lower, variable.upper, variable.objective, variable.integer});
    milp::admit(model.variables(), [](int var) { return fmt::format("variable {}", var); });
    for (milp::Row& row : converted(master.rows, "the master")) model.add(std::move(row));
    return model;
  }
  void start() override { instance_.own().start(*this); }
  milp::Rows check(milp::Point candidate) override {
    offered_ = false;
    milp::Rows rows = converted(
        instance_.own().check({candidate.values().begin(), candidate.values().begin() + variable_count_}, *this),
        "a check");
    // Or else the search would end with no solution, and call that infeasible.
    if (rows.empty() && !offered_) throw std::logic_error("a check returned no rows and offered no solution");
    return rows;
  }

  void offer(const Json& solution) override {
    run_.offer(solution);
    offered_ = true;
  }
  IntList shrink(const IntList& conflict, const std::function<bool(const IntList&)>& feasible) override {
    const auto oracle = [&](const IntList& subset) {
      check_time();
      return feasible(subset) ? Feasibility::feasible : Feasibility::infeasible;
    };
    return benders::shrink(conflict, oracle, run_.options().choice<benders::Strengthen>("strengthen"));
  }
  void check_time() const override { run_.deadline().check(); }

 private:
  [[nodiscard]] milp::Rows converted(const std::vector<api::Row>& rows, const char* source) const {
    milp::Rows all;
    for (const api::Row& row : rows) {
      all.push_back({{}, row.lower, row.upper});
      for (const auto [variable, factor] : row.terms) {
        if (variable < 0 || variable >= variable_count_)
          throw std::logic_error(fmt::format("a row has the variable {}, which the master lacks", variable));
        all.back().terms.push_back({milp::Var{variable}, factor});
      }
      milp::admit(all.back(), [&] { return fmt::format("row {} of {}", all.size() - 1, source); });
    }
    return all;
  }

  const UserInstance& instance_;
  Run& run_;
  int variable_count_ = 0;
  bool offered_ = false;
};

void solve_by_benders(const UserInstance& instance, Run& run) {
  UserDecomposition decomposition(instance, run);
  from_user([&] { benders::solve(decomposition, run); });
  if (!run.closed())
    run.warn(
        "the search ended with no proof: the master is unbounded, its numbers are too wide for doubles to settle, or a "
        "candidate was accepted with a worse solution");
}

milp::Model first_master(const UserInstance& instance, Run& run) {
  return from_user([&] { return UserDecomposition(instance, run).master(); });
}

const std::string& checked_name(const std::string& name) {
  if (name.empty() || name.starts_with('-') ||
      name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos)
    throw InputError(quote(name) + " cannot be a name; take lower-case letters, digits and inner dashes");
  return name;
}

std::vector<Option> declared(const std::vector<api::Option>& options, OptionRole role) {
  constexpr std::array types{OptionType::integer, OptionType::real, OptionType::length, OptionType::text};
  std::vector<Option> table;
  for (const api::Option& option : options) {
    Option& own = table.emplace_back(
        Option{checked_name(option.name), types.at(static_cast<int>(option.type)), role, "", option.help});
    if (!option.fallback.empty()) own.fallback = own.canonical(option.fallback);
  }
  return table;
}

}  // namespace

Problem adapted(const api::Problem& problem) {
  Problem described{checked_name(problem.name), problem.help, problem.maximise ? Sense::maximise : Sense::minimise,
                    problem.whole_objective};
  described.options = with_place_options(declared(problem.options, OptionRole::variant));
  described.read = [problem](const std::string& path, const Options& options) {
    return std::make_unique<UserInstance>(problem, path, options);
  };
  described.methods = {
      {"auto", "logic-based Benders, under either driver", on_instance(solve_by_benders), on_instance(first_master)}};
  if (problem.generate) {
    described.generators = {{"random", "the problem's own generator", declared(problem.parameters, OptionRole::input),
                             [generate = problem.generate](const Options& parameters) {
                               return from_user([&] { return generate(OptionValues(parameters)); });
                             }}};
  }
  Words names = described.default_options().known_names();
  std::sort(names.begin(), names.end());
  if (const auto twice = std::adjacent_find(names.begin(), names.end()); twice != names.end())
    throw InputError(fmt::format("the problem {} declares the option {}, which is already there", quote(problem.name),
                                 quote(*twice)));
  return described;
}

}  // namespace geocut
