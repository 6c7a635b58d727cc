#pragma once

#include "milp/cover/cover.hpp"
#include "milp/lp/pdhg.hpp"

namespace geocut::milp {

/// A cover's LP under the first-order method, whose duals give a bound that is summed in integers. The method only sees
/// a *working set*: the rows and columns that were near to use, and those that its iterate has missed since.
class CoverLp {
 public:
  struct Effort {
    /// It stops once the bound lacks no more of the LP's value than this share of its gap to the budget.
    double accuracy;
    int most_steps;
  };
  /// What a few steps said of a child. Only `closing` is proved.
  struct Probe {
    double estimate;
    Iterate iterate;
    std::optional<DualProof> closing;
  };

  /// The cover must outlive it and keep its rows, and gets each new iterate.
  CoverLp(Cover& cover, const Deadline& deadline);

  /// The search seeks solutions that cost at most the *budget*.
  void solve(int budget, Effort effort);
  Probe probe(int column, Fixing value, int budget, int steps);

  /// Of the LP's value. It is the Lagrangian, whose error is of second order.
  [[nodiscard]] double estimate() const { return estimate_; }
  /// The best of `solve`.
  [[nodiscard]] const DualProof& proof() const { return proof_; }
  /// By those duals.
  [[nodiscard]] double reduced_cost(int column) const;
  /// The columns that those duals leave one value within the budget.
  [[nodiscard]] Fixings fixings(int budget) const;
  [[nodiscard]] long steps() const { return lp_.steps(); }
  /// The tiles that all steps have multiplied.
  [[nodiscard]] double work() const { return work_; }

 private:
  struct Values {
    double bound;  ///< in single precision, so no proof
    double estimate;
  };

  void load(const std::vector<std::int64_t>& reduced);
  void set_steps();
  bool widen();
  [[nodiscard]] double largest_violation() const;
  Values advance(int steps);
  [[nodiscard]] Iterate current() const;
  [[nodiscard]] DualProof proof_by(const std::vector<double>& duals, const Fixings& fixings, bool is_ray,
                                   std::vector<std::int64_t>& reduced) const;
  std::vector<std::int64_t> keep_if_better(const std::vector<double>& duals, bool is_ray = false);
  void solve_by_simplex();

  Cover& cover_;
  const Deadline& deadline_;
  Pdhg lp_{Pdhg::Stored::in_tiles};
  /// The working set, and for each column of the cover its place there or -1.
  IntList columns_;
  IntList rows_;
  IntList places_;
  std::vector<bool> is_working_;  ///< each row of the cover
  double estimate_ = 0;
  DualProof proof_;
  std::vector<std::int64_t> reduced_;
  double work_ = 0;
};

}  // namespace geocut::milp
