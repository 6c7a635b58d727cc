#pragma once

#include "milp/model/compensated_sum.hpp"
#include "milp/presolve/dominance.hpp"

namespace geocut::milp {

/// Variables that share no row with the others, and what is known of their least cost.
struct Part {
  Model model;
  IntList vars;  ///< in the master
  IntList rows;
  /// Only `Parts` changes these two, since it keeps their totals.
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
///
/// There may be very many parts. So only `rebuild` and `joined` take time in step with the entire master.
class Parts {
 public:
  /// Returns false if the master has no solution.
  bool rebuild(const Model& master, Reductions reductions, bool drops_columns, const Deadline& deadline);

  /// Of the fixed variables and all parts, or all but one.
  [[nodiscard]] double bound(const Part* except = nullptr) const {
    return bounds_.less(except != nullptr ? except->bound : 0);
  }
  [[nodiscard]] double cost(const Part* except = nullptr) const {
    return costs_.less(except != nullptr ? except->cost : 0);
  }
  void raise_bound(Part& part, double bound);
  /// The first row of the master that the part's candidate breaks, if there is one. Otherwise the joint point takes
  /// the candidate if it is cheaper.
  const Row* offer(Part& part, Point candidate, const Model& master);

  /// Rows of the master over a part's variables, with all others at the joint point.
  [[nodiscard]] Rows restricted(Rows rows, const Part& part);
  [[nodiscard]] std::vector<double> joined(const Part& part, Point values) const;
  /// A value for each variable of the master.
  [[nodiscard]] const std::vector<double>& point() const { return point_; }

  std::vector<Part> all;
  Basis basis;
  Iterate iterate;
  Dominance dominance;

 private:
  /// A sum from which a term can be taken again, even an infinite one.
  class Total {
   public:
    /// `times` is 1 or -1.
    void add(double term, int times = 1);
    [[nodiscard]] double less(double term) const;

   private:
    CompensatedSum finite_;
    int above_ = 0;
    int below_ = 0;
  };

  void place(const Part& part, Point values);

  Total bounds_;
  Total costs_;
  std::vector<double> point_;
  IntList position_;  ///< -1 for each variable, except while `restricted` runs
};

}  // namespace geocut::milp
