#pragma once

#include <set>

#include "milp/model/model.hpp"

namespace geocut::milp {

/// The cuts that a decomposition has given, each once, over the master's own variables. Every search asks this one
/// pool, whoever branches. A cut *waits* here until the master takes it in as a row.
class CutPool {
 public:
  /// Says whether the normalised cut is new.
  bool add(const Row& cut);

  [[nodiscard]] bool has_waiting() const { return !waiting_.empty(); }
  /// The waiting cuts that are worth adding to an LP with this point.
  [[nodiscard]] Rows separating(Point point) const;
  /// The waiting cuts that a candidate breaks.
  [[nodiscard]] Rows broken_by(Point candidate, const Variables& variables) const;
  void move_waiting_into(Model& master);

 private:
  std::set<Row> all_;
  std::vector<const Row*> waiting_;
};

}  // namespace geocut::milp
