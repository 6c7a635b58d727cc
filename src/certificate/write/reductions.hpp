#pragma once

#include <set>

#include "base/deadline.hpp"
#include "certificate/check/derivation.hpp"

namespace geocut::proving {

/// A derivation, and the text of the steps taken on it.
struct Steps {
  explicit Steps(const proof::Programme& programme) : derivation(programme) {}

  /// Both return the new row's number.
  int add_row(const IntList& key);
  int add_half(const IntList& rows);
  /// Drops clauses that others imply, and variables that a rival can replace, until nothing changes.
  void remove_dominated(const Deadline& deadline);
  /// Fixes each variable that propagation allows only one value, until nothing changes.
  void probe(const Deadline& deadline);

  /// A row over its open variables, or nothing if it is dropped or always holds.
  [[nodiscard]] std::optional<proof::Row> open_row(int row) const;

  proof::Derivation derivation;
  std::string text;
  bool takes_rows = true;

 private:
  bool drop_clauses(const IntLists& clauses, const IntLists& clauses_of, const Deadline& deadline);
  bool drop_variables(const IntLists& clauses, const IntLists& clauses_of, const Deadline& deadline);
};

}  // namespace geocut::proving
