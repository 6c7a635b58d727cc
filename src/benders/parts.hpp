#pragma once

#include "benders/driver_state.hpp"
#include "milp/presolve/dominance.hpp"

namespace geocut::benders {

/// Variables that share no row with the others, and what is known of their least cost.
struct Part {
  milp::Model model;
  IntList vars;  ///< in the master
  IntList rows;
  double bound = -infinity;
  double cost = infinity;  ///< of its values in the joint point, once those are a solution
  bool estimated = false;

  [[nodiscard]] bool solved() const { return bound >= cost; }
};

/// Which reductions a presolved master may make.
enum class Reductions {
  none,
  /// Those that hold beside any cut.
  safe,
  /// Also dominated columns, which a cut may bring back.
  joint,
  /// Also independent parts, which a cut may join.
  all
};

/// The master as the presolve leaves it: fixed variables, and parts from the smallest to the largest. A part that no
/// new cut touches keeps its solution and its bound from round to round, and every LP starts from the last basis.
struct Parts {
  /// Returns false if the master has no solution.
  bool rebuild(const milp::Model& master, Reductions reductions, const milp::Settings& settings,
               const Deadline& deadline);

  [[nodiscard]] double total(double Part::*measure, const Part* except = nullptr) const;
  /// Rows of the master over a part's variables, with all others at the joint point.
  [[nodiscard]] milp::Rows restricted(milp::Rows rows, const Part& part) const;
  [[nodiscard]] std::vector<double> joined(const Part& part, milp::Point values) const;

  std::vector<Part> all;
  double fixed_cost = 0;
  /// A value for each variable of the master.
  std::vector<double> point;
  milp::Basis basis;
  milp::Dominance dominance;
};

}  // namespace geocut::benders
