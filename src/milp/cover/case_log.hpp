#pragma once

#include <array>

#include "base/lists.hpp"

namespace geocut::milp {

/// A cover's duals are whole multiples of 2 to the minus this power, so its bounds are sums of integers.
constexpr int dual_bits = 18;
/// The rows of a model have its numbers as their names, and the callbacks' rows follow them. Zero-half cuts are
/// numbered from here along the way from the root to a node.
constexpr int first_half_name = 1'000'000'000;

/// Duals, and what they prove of the solutions at a node.
struct DualProof {
  std::vector<std::pair<int, int>> duals{};  ///< by the rows' names
  /// A bound on their cost, in multiples of the duals' unit. That of a ray has no end.
  std::int64_t value = 0;
  bool is_ray = false;

  static DualProof ray(std::vector<std::pair<int, int>> duals) {
    return {std::move(duals), std::numeric_limits<std::int64_t>::max() / 2, true};
  }
  [[nodiscard]] double bound() const { return std::ldexp(static_cast<double>(value), -dual_bits); }
  [[nodiscard]] bool exceeds(int cost) const { return value > std::int64_t{cost} << dual_bits; }
};

/// Hears each step that a cover's tree takes at one node, so that a certificate can be written. Columns and rows go by
/// their names. One thread at a time calls a node's log.
class CaseLog {
 public:
  virtual ~CaseLog() = default;

  virtual void bound(const DualProof& proof) = 0;
  /// Each column was fixed whose other value these duals put past the budget.
  virtual void fix(const DualProof& proof) = 0;
  /// Each column was fixed that this row cannot do without.
  virtual void force(int row) = 0;
  virtual void half(int name, const IntList& rows) = 0;
  /// The logs of the children in which the column is 0 and 1. They live as long as this one.
  virtual std::array<CaseLog*, 2> split(int column) = 0;
};

/// The log of a search that writes no certificate.
CaseLog& silent_log();

}  // namespace geocut::milp
