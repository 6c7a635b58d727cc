#pragma once

#include <set>

#include "milp/model/model.hpp"

namespace geocut::milp {

/// Cuts that *wait* outside the LPs, each once. A driver keeps the decomposition's in one pool, which every search asks
/// until the master takes them in as rows. A tree keeps those of its separators in another, since they hold only for
/// the solutions that it seeks.
class CutPool {
 public:
  struct Entry {
    const Row* cut;
    long last_use;  ///< the number of the query
  };

  /// Says whether the normalised cut is new.
  bool add(const Row& cut);

  [[nodiscard]] bool has_waiting() const { return !waiting_.empty(); }
  [[nodiscard]] const std::vector<Entry>& waiting() const { return waiting_; }
  /// The waiting cuts that are worth adding to an LP with this point.
  Rows separating(Point point);
  /// The waiting cuts that a candidate breaks.
  [[nodiscard]] Rows broken_by(Point candidate, const Variables& variables) const;
  void move_waiting_into(Model& master);
  /// Now and then it forgets the cuts that have separated none of the last `age` points.
  void forget_unused(long age);

 private:
  struct Factor {
    int entry;
    double value;
  };

  void append(Entry entry);
  /// Of each waiting cut. A point is mostly zeros, so this goes by columns.
  [[nodiscard]] std::vector<double> violations(Point point) const;

  std::set<Row> all_;
  std::vector<Entry> waiting_;
  std::vector<std::vector<Factor>> columns_;
  long queries_ = 0;
  long last_forgetting_ = 0;
};

}  // namespace geocut::milp
