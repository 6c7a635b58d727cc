#include "stacking.hpp"

#include <map>

#include "gecode_search.hpp"

namespace geocut::cp {
namespace {

class Levels final : public Gecode::Space {
 public:
  explicit Levels(const graph::Graph& below) : level_(*this, length(below), 0, std::max(length(below) - 1, 0)) {
    for (int upper = 0; upper < length(below); ++upper) {
      for (const int lower : below[upper]) Gecode::rel(*this, level_[upper], Gecode::IRT_GR, level_[lower]);
    }
    Gecode::assign(*this, level_, Gecode::INT_ASSIGN_MIN());
  }
  Levels(Levels& other) : Gecode::Space(other) { level_.update(*this, other.level_); }
  Gecode::Space* copy() override { return new Levels(*this); }
  [[nodiscard]] IntList levels() const { return values_of(level_); }

 private:
  Gecode::IntVarArray level_;
};

class Orientation final : public Gecode::Space {
 public:
  Orientation(int pairs, const std::vector<std::pair<int, int>>& given, const std::vector<std::array<int, 3>>& triples)
      : first_above_(*this, pairs, 0, 1) {
    for (const auto& [pair, value] : given) Gecode::rel(*this, first_above_[pair], Gecode::IRT_EQ, value);
    for (const auto& [ab, bc, ac] : triples) {
      const Gecode::BoolVarArgs path({first_above_[ab], first_above_[bc]});
      const Gecode::BoolVarArgs shortcut({first_above_[ac]});
      Gecode::clause(*this, Gecode::BOT_OR, shortcut, path, 1);
      Gecode::clause(*this, Gecode::BOT_OR, path, shortcut, 1);
    }
    Gecode::branch(*this, first_above_, Gecode::BOOL_VAR_AFC_MAX(0.99), Gecode::BOOL_VAL_MIN());
  }
  Orientation(Orientation& other) : Gecode::Space(other) { first_above_.update(*this, other.first_above_); }
  Gecode::Space* copy() override { return new Orientation(*this); }
  [[nodiscard]] IntList values() const { return values_of(first_above_); }

 private:
  Gecode::BoolVarArray first_above_;
};

}  // namespace

Answer find_levels(const graph::Graph& below, const Limits& limits) {
  Levels root(below);
  return first_solution(root, limits, [](const Levels& solution) { return solution.levels(); });
}

FaceOrders::FaceOrders(const IntLists& faces) {
  std::map<std::pair<int, int>, IntList> thirds;
  for (const IntList& face : faces) {
    for (auto a = face.begin(); a != face.end(); ++a) {
      for (auto b = a + 1; b != face.end(); ++b) {
        IntList& known = thirds[{*a, *b}];
        IntList merged;
        std::set_union(known.begin(), known.end(), b + 1, face.end(), std::back_inserter(merged));
        known = std::move(merged);
      }
    }
  }
  for (const auto& [pair, later] : thirds) pairs_.push_back(pair);
  for (const auto& [pair, later] : thirds) {
    const auto [a, b] = pair;
    for (const int c : later) triples_.push_back({pair_number(a, b), pair_number(b, c), pair_number(a, c)});
  }
}

int FaceOrders::pair_number(int a, int b) const {
  return static_cast<int>(std::lower_bound(pairs_.begin(), pairs_.end(), std::pair(a, b)) - pairs_.begin());
}

Answer FaceOrders::orient(const graph::Graph& below, const Limits& limits) const {
  std::vector<std::pair<int, int>> given;
  for (int upper = 0; upper < length(below); ++upper) {
    for (const int lower : below[upper])
      given.emplace_back(pair_number(std::min(upper, lower), std::max(upper, lower)), upper < lower);
  }
  Orientation root(length(pairs_), given, triples_);
  return first_solution(root, limits, [](const Orientation& solution) { return solution.values(); });
}

}  // namespace geocut::cp
