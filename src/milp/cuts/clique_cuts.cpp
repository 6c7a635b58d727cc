#include "milp/cuts/clique_cuts.hpp"

#include "base/bitset.hpp"
#include "base/lists.hpp"
#include "milp/model/activity.hpp"

namespace geocut::milp {
namespace {

constexpr double least_literal_value = 0.01;
constexpr double least_clique_violation = 0.02;
/// The conflicts take a bit for each pair of literals, twice.
constexpr int most_clique_variables = 5000;

/// The literals of the fractional variables, numbered from the strongest, and their conflicts.
class Conflicts {
 public:
  Conflicts(const Model& model, Point point, const Deadline& deadline) : number_(model.size(), {-1, -1}) {
    list_literals(model.variables(), point);
    direct_.assign(literals_.size(), Bitset(size()));
    for (const Row& row : model.rows()) {
      deadline.check();
      if (row.upper < infinity) add_side(row, row.upper, 1, model.variables());
      if (row.lower > -infinity) add_side(row, row.lower, -1, model.variables());
    }
    all_ = direct_;
    for (int literal = 0; literal < size(); ++literal) {
      deadline.check();
      const Bitset& forbidders = direct_[opposite(literal)];
      if (direct_[literal].empty()) continue;
      for (int other = forbidders.next(); other >= 0; other = forbidders.next(other + 1))
        all_[other] |= direct_[literal];
    }
  }

  [[nodiscard]] int size() const { return length(literals_); }

  /// The row of the clique that grows from a literal by always taking the strongest one.
  [[nodiscard]] Row grown_from(int seed) const {
    Row row = at_most({}, 1);
    Bitset candidates = all_[seed];
    for (int literal = seed; literal >= 0; literal = candidates.next()) {
      row.terms.push_back({Var{literals_[literal].var}, literals_[literal].is_one ? 1.0 : -1.0});
      if (!literals_[literal].is_one) --row.upper;
      candidates &= all_[literal];
      candidates.reset(literal);
    }
    row.normalise();
    return row;
  }

 private:
  struct Literal {
    int var;
    bool is_one;
  };

  void list_literals(const Variables& variables, Point point) {
    const auto value = [&](const Literal& each) {
      return each.is_one ? point[Var{each.var}] : 1 - point[Var{each.var}];
    };
    const auto doubt = [&](int var) { return std::min(value({var, true}), value({var, false})); };
    IntList vars = first_numbers(length(variables));
    std::erase_if(vars, [&](int var) {
      const Variable& variable = variables[var];
      return !variable.integer || variable.lower != 0 || variable.upper != 1 || doubt(var) < least_literal_value;
    });
    sort_by(vars, [&](int var) { return -doubt(var); });
    vars.resize(std::min(length(vars), most_clique_variables));
    for (const int var : vars) literals_.insert(literals_.end(), {{var, true}, {var, false}});
    sort_by(literals_, [&](const Literal& each) { return -value(each); });
    for (int literal = 0; literal < size(); ++literal) number(literals_[literal]) = literal;
  }

  /// No two literals fit that each take more than half of a row's room. `sign` is 1 for its upper side.
  void add_side(const Row& row, double side, double sign, const Variables& variables) {
    const Sum room = room_past(side, -sign, row, variables);
    if (room.infinite_terms() > 0) return;
    IntList group;
    for (const Term& term : row.terms) {
      const int literal = number({index(term.var), sign * term.factor > 0});

      if (literal >= 0 &&
          (1 + tolerance::almost_a_step) * std::abs(term.factor) > room.value() + room.error() + tolerance::conflict)
        group.push_back(literal);
    }
    for (const int literal : group) {
      for (const int other : group) {
        if (other != literal) direct_[literal].set(other);
      }
    }
  }

  int& number(const Literal& literal) { return number_[literal.var][literal.is_one ? 1 : 0]; }
  int opposite(int literal) { return number({literals_[literal].var, !literals_[literal].is_one}); }

  std::vector<Literal> literals_;
  std::vector<std::array<int, 2>> number_;
  std::vector<Bitset> direct_;
  std::vector<Bitset> all_;
};

}  // namespace

Rows clique_cuts(const Model& model, Point point, int most, const Deadline& deadline) {
  const Conflicts conflicts(model, point, deadline);
  Rows cuts;
  for (int seed = 0; seed < conflicts.size(); ++seed) {
    deadline.check();
    if (Row cut = conflicts.grown_from(seed); cut.violation(point) > least_clique_violation)
      cuts.push_back(std::move(cut));
  }
  sort_unique(cuts);
  sort_by(cuts, [&](const Row& cut) { return -cut.violation(point); });
  cuts.resize(std::min(length(cuts), most));
  return cuts;
}

}  // namespace geocut::milp
