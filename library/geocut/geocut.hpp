#pragma once

#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <string>
#include <vector>

/// The whole public interface of libgeocut: solve a built-in problem, or add a problem of your own. Programs written
/// against it keep working with later versions, once they are compiled again. A new member of a struct comes last and
/// has a default; it, like any new virtual function, raises the library's soversion.
namespace geocut::api {

using Json = nlohmann::ordered_json;

/// Bad input or options. Any function of yours may throw it, for exit status 2.
class BadInput : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What `Instance::verify` throws.
class WrongSolution : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The values of the options, by their names without dashes.
class Options {
 public:
  virtual ~Options() = default;
  [[nodiscard]] virtual std::string text(const std::string& name) const = 0;
  /// Throws BadInput if the option has no number.
  [[nodiscard]] virtual double number(const std::string& name) const = 0;
};

/// A file of places, in any format that geocut reads. Degrees are projected to metres. Rows count from 0.
class Input {
 public:
  virtual ~Input() = default;
  [[nodiscard]] virtual const Options& options() const = 0;
  [[nodiscard]] virtual int rows() const = 0;
  [[nodiscard]] virtual double x(int row) const = 0;
  [[nodiscard]] virtual double y(int row) const = 0;
  /// Whether two rows are at most `distance` apart, in exact arithmetic. That is a decimal, such as an option's text.
  [[nodiscard]] virtual bool within(int first, int second, const std::string& distance) const = 0;

  [[nodiscard]] virtual bool has_column(const std::string& column) const = 0;
  /// Both throw BadInput if the column is missing, and `number` also if the cell holds no number.
  [[nodiscard]] virtual std::string text(int row, const std::string& column) const = 0;
  [[nodiscard]] virtual double number(int row, const std::string& column) const = 0;
  /// Throws BadInput with the file and the row's line.
  virtual void refuse(int row, const std::string& cause) const = 0;
};

struct Variable {
  double objective = 0;
  double lower = 0;
  double upper = 1;
  bool integer = true;
};

struct Term {
  int variable = 0;  ///< its place in `Master::variables`
  double factor = 1;
};

struct Row {
  std::vector<Term> terms{};
  double lower = -std::numeric_limits<double>::infinity();
  double upper = std::numeric_limits<double>::infinity();
};

/// A relaxation of the problem, with the problem's own objective.
struct Master {
  std::vector<Variable> variables{};
  std::vector<Row> rows{};
};

/// What a running search offers to an instance.
class Search {
 public:
  virtual ~Search() = default;
  /// Verifies a solution, and keeps it if it is the best so far.
  virtual void offer(const Json& solution) = 0;
  /// Shrinks a sorted set of items that cannot hold together, as the option `strengthen` says. `feasible` decides a
  /// sorted subset; it may say false only with proof, and a superset of an infeasible set must be infeasible.
  virtual std::vector<int> shrink(const std::vector<int>& conflict,
                                  const std::function<bool(const std::vector<int>&)>& feasible) = 0;
  /// Throws once the time is up or the user has interrupted. Let that pass; what was offered and proved stands.
  virtual void check_time() const = 0;
};

/// One file's question, as a logic-based Benders decomposition. Calls come from one thread at a time.
class Instance {
 public:
  virtual ~Instance() = default;

  /// The objective of a solution that anyone may have written, or WrongSolution.
  [[nodiscard]] virtual double verify(const Json& solution) const = 0;
  [[nodiscard]] virtual Master master() const = 0;
  /// Either offers a solution that is at least as good as the master's integer `candidate` and returns nothing, or
  /// returns rows that all solutions meet and the candidate does not.
  virtual std::vector<Row> check(const std::vector<double>& candidate, Search& search) const = 0;

  /// A chance to offer a solution before the search.
  virtual void start(Search& /*search*/) const {}
  /// For the picture: pairs of rows to join by a line. A row that is paired with itself is ringed.
  [[nodiscard]] virtual std::vector<std::pair<int, int>> links(const Json& /*solution*/) const { return {}; }
};

struct Option {
  /// A `length` is an exact decimal that may end in `m` or `km`. No number may be negative.
  enum class Type { integer, real, length, text };

  std::string name;
  Type type = Type::text;
  std::string fallback{};  ///< the default
  std::string help{};
};

struct Problem {
  std::string name;  ///< in lower case, like those of its options
  std::string help{};
  bool maximise = false;
  /// Whether every solution has a whole objective, so that bounds may be rounded.
  bool whole_objective = false;
  /// Those that change the question. The options of the reader and the drivers come by themselves. One that a
  /// later version adds gives way to yours of the same name, and then starts with `geocut-`.
  std::vector<Option> options{};
  /// The input outlives the instance.
  std::function<std::unique_ptr<Instance>(const Input&)> read{};
  /// The generator `random`, if there is one: an instance file's text, from its parameters and `seed`.
  std::vector<Option> parameters{};
  std::function<std::string(const Options&)> generate{};
};

/// The whole geocut program, over the built-in problems and these. Returns the exit status.
int run_command_line(int argc, const char* const* argv, const std::vector<Problem>& problems = {});

/// What `geocut solve` does; returns the record, and writes no file. Options are named without dashes. Throws BadInput.
Json solve(const std::string& problem, const std::string& path, const std::map<std::string, std::string>& options = {},
           const std::vector<Problem>& problems = {});

}  // namespace geocut::api
