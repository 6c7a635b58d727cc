#pragma once

#include <functional>
#include <optional>

#include "base/rational.hpp"
#include "io/tokens.hpp"

/// What all certificate checkers share. They minimise costs, and docs/certificates.md has their lemmas.
namespace geocut::proof {

__extension__ using Wide = __int128;

Integer as_integer(Wide value);
/// Rounds down. A value past 2^100 is refused, so that sums cannot overflow.
Wide floor_of(const Rational& value);
Rational power_of_two(int exponent);

/// Throws WrongSolution.
void require(bool holds, const char* fault);
/// The list's item at a place, which must exist and lie below `end`.
int item(const IntList& list, int place, int end);

/// The claim that no solution costs less than `cost`. It is infinite for the claim that there is none.
struct Goal {
  /// If there is any solution, one costs at most `ceiling`.
  Goal(double claimed, const Rational& ceiling);
  /// The claim itself if `proved` reaches it, and else a double that is at most `proved`.
  [[nodiscard]] double settled(const Rational& proved) const;

  double claim;
  Rational cost;
};

/// One arm of a split: the answer to a question of the problem's own.
struct Decision {
  IntList question;
  bool yes = true;
};
using Decisions = std::vector<Decision>;

/// Duals for some rows, times 2^exponent. A ray weighs the costs with 0, and proves that there is no solution.
struct Leaf {
  static Leaf read(io::Tokens& tokens, bool is_ray);

  [[nodiscard]] Rational weight() const { return is_ray ? Rational(0) : power_of_two(exponent); }
  /// A whole cost times the weight, rounded down.
  [[nodiscard]] Wide weighed(std::int64_t cost) const;
  [[nodiscard]] std::vector<std::int64_t> dense(int rows) const;

  bool is_ray = false;
  int exponent = 0;
  std::vector<std::pair<int, std::int64_t>> duals{};
};

/// By weak duality, a value that the weighed cost of each solution in this case reaches, if that cost is below the
/// goal.
using Valuation = std::function<Wide(const Decisions&, const Leaf&)>;

/// Reads a tree whose splits each have both arms, and returns the least bound of its leaves. That is at most the goal,
/// and at least `known`, which holds with no tree.
Rational least_of_tree(io::Tokens& tokens, const Rational& goal, const Rational& known, const Valuation& value);

/// The least sum of at most `count` of these.
Wide most_negative(std::vector<Wide> values, long count);
Integer ceiling_of(const Rational& value);

}  // namespace geocut::proof
