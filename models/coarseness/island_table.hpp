#pragma once

#include <functional>

#include "islands.hpp"

namespace geocut::coarseness {

/// The islands of three corners or more in which one colour leads by at least `least`, as the dynamic programme of
/// Sapucaia (2022), section 5.4: a fan of triangles from the first corner, with the lead so far in its state. States
/// from which the lead cannot be reached are left out.
class IslandTable {
 public:
  IslandTable(const Islands& islands, Color color, int least, const Deadline& deadline);

  /// An island weighs the sum of its sides, its first corner and its lead. An infinite weight bars a side.
  struct Weights {
    Square<double> sides;
    std::vector<double> firsts;
    std::vector<double> leads;  ///< up to `most_lead`
  };
  using Visit = std::function<bool(const IntList& corners)>;

  /// 0 if there is no island.
  [[nodiscard]] int most_lead() const { return most_lead_; }
  /// The least weight of an island with this first corner. If that is negative, `corners` gets such an island.
  double lightest(int first, const Weights& weights, IntList& corners);
  /// Visits all of weight at most `most`, until `visit` says false; then it says false.
  bool visit(int first, const Weights& weights, double most, const Visit& visit);

 private:
  struct Triangle {
    geometry::Side far;
    int gain = 0;  ///< what it adds to the lead
    int low = 0;   ///< the leads that matter once it is added
    int high = 0;
    int offset = 0;    ///< of its states in `chains_`
    int before = -1;   ///< the last triangle before it that ends at its far side's start
    int sibling = -1;  ///< the last triangle before it that ends where it ends
  };
  using Fan = std::vector<Triangle>;
  struct Walk;

  [[nodiscard]] int opening_lead(int first, int second) const;
  [[nodiscard]] Fan useful_triangles(int first, const geometry::Sides& sides) const;
  void weigh_chains(int first, const Weights& weights);
  bool walk_back(Walk& walk, int triangle, int lead, double after) const;
  [[nodiscard]] double chain(const Triangle& triangle, int lead) const {
    return lead < triangle.low || lead > triangle.high ? infinity : chains_[triangle.offset + lead - triangle.low];
  }

  const Islands& islands_;
  int sign_;
  int least_;
  int most_lead_ = 0;
  int lowest_ = 0;  ///< of any lead on the way
  int highest_ = 0;
  std::size_t most_states_ = 0;  ///< of any fan
  std::vector<Fan> fans_;
  /// Of the fan that this thread weighed last: the lightest chain for each triangle and lead.
  static inline thread_local std::vector<double> chains_;
  static inline thread_local std::vector<double> best_;  ///< the same by point, so far
};

}  // namespace geocut::coarseness
