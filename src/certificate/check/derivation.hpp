#pragma once

#include "certificate/check/cases.hpp"

namespace geocut::proof {

struct Term {
  int variable = 0;
  std::int64_t factor = 1;

  friend auto operator<=>(const Term&, const Term&) = default;
};

/// The sum is at least the side, or equal to it.
struct Row {
  std::vector<Term> terms{};
  std::int64_t side = 0;
  bool is_equation = false;
};

/// A problem as binary variables, and rows that each solution below the goal meets.
class Programme {
 public:
  virtual ~Programme() = default;
  /// The row that a key stands for: a kind, and its witness. Throws WrongSolution for a false witness.
  [[nodiscard]] virtual Row row(const IntList& key) const = 0;

  /// A solution costs at least `unit` times the sum of `constant` and its variables' costs.
  std::vector<std::int64_t> costs;
  std::int64_t constant = 0;
  Rational unit = 1;
};

enum class Value : signed char { open = -1, zero, one };
using Values = std::vector<Value>;

/// The steps that a certificate may take on a programme. None raises the least cost that its rows and values allow,
/// unless no solution is lost by it.
class Derivation {
 public:
  explicit Derivation(const Programme& programme);

  void add_row(const IntList& key);
  /// Half the sum of these rows, rounded up (Chvatal, 1973).
  void add_half(const IntList& rows);
  /// Gives the variable the other value, if this one leads to a broken row by propagation.
  bool refute(int variable, Value value);
  void drop(int row);
  /// Sets the variable to 0, if its rival can always take its place. It is its own rival if it helps no row.
  bool dominate(int variable, int rival);

  /// The weighed cost of `part` that every solution with these values reaches. `reduced` is by place in the part.
  Wide value(const IntList& part, const Values& values, const Leaf& leaf, std::vector<Wide>& reduced) const;
  /// Sets each variable that must be at its cheaper value, if the part is to cost less than `goal`.
  void fix(const IntList& part, Values& values, const Leaf& leaf, std::int64_t goal) const;

  [[nodiscard]] const Programme& programme() const { return programme_; }
  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  /// Refuses one that is unknown or dropped.
  [[nodiscard]] const Row& live_row(int row) const;
  [[nodiscard]] bool is_dropped(int row) const { return dropped_[row]; }
  [[nodiscard]] const Values& values() const { return values_; }

 private:
  struct Entry {
    int row;
    std::int32_t factor;
  };

  void append(Row row);
  bool propagate(const Row& row, int sign, IntList& trail);

  const Programme& programme_;
  std::vector<Row> rows_;
  std::vector<bool> dropped_;
  std::vector<bool> is_clause_;  ///< it asks that one of its variables is 1
  std::vector<std::vector<Entry>> columns_;
  Values values_;
  long entries_ = 0;
  bool has_dominated_ = false;
  mutable std::vector<Wide> sums_;  ///< all 0 between calls
};

/// Reads a certificate's steps and parts, and returns the bound that they prove.
Rational least_of_programme(const Programme& programme, io::Tokens& tokens);

}  // namespace geocut::proof
