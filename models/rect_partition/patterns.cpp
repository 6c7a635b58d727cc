#include "patterns.hpp"

namespace geocut::rect_partition {

Pattern Pattern::rotated() const {
  Pattern turned = *this;
  const auto turn = [](Spot& spot) { spot = {-spot.row, spot.column}; };
  std::for_each(turned.terminals.begin(), turned.terminals.end(), turn);
  std::for_each(turned.steiner.begin(), turned.steiner.end(), turn);
  for (Term& term : turned.terms) {
    turn(term.from);
    term.heading = static_cast<Heading>((static_cast<int>(term.heading) + 1) % 4);
  }
  return turned;
}

// The report's figures are not at hand, so classes V and VI are recovered from the cases of its validity proofs.
std::vector<Pattern> patterns() {
  using enum Heading;
  const std::vector<Pattern> upright{
      {1, {{0, 0}}, {}, {{{0, 0}, east}, {{0, 0}, north}}, 1},
      {2, {}, {{0, 0}}, {{{0, 0}, east}, {{0, 0}, north}, {{0, 0}, west, -1}}, 0},
      {2, {}, {{0, 0}}, {{{0, 0}, east}, {{0, 0}, north}, {{0, 0}, south, -1}}, 0},
      {3, {{0, 0}, {1, 0}, {0, 1}}, {{1, 1}}, {{{0, 0}, east}, {{0, 0}, north}, {{1, 1}, east}, {{1, 1}, north}}, 2},
      {4, {{0, 0}}, {{1, 0}, {1, 1}, {0, 1}}, {{{1, 0}, east}, {{1, 1}, east}, {{1, 1}, north}, {{0, 1}, north}}, 1},
      {5,
       {{0, 0}, {-2, -1}, {-1, -2}},
       {{-2, -2}, {-2, 0}, {0, -2}, {-1, 0}, {0, -1}},
       {{{0, -2}, east, 2},
        {{0, -2}, south, 2},
        {{-1, -2}, south, 2},
        {{-2, -2}, south, 2},
        {{-2, -2}, west, 2},
        {{-2, -1}, west, 2},
        {{-2, 0}, west, 2},
        {{-2, 0}, north, 2},
        {{-1, 0}, north},
        {{0, -1}, east},
        {{-1, 0}, east},
        {{0, -1}, north},
        {{-1, 0}, west, -1},
        {{0, -1}, south, -1}},
       6},
      {6,
       {{0, 0}, {1, -1}, {3, 1}, {2, 2}},
       {{1, 0}, {2, 0}, {1, 1}, {2, 1}, {0, 2}, {3, -1}},
       {{{0, 2}, west},
        {{0, 2}, north},
        {{3, -1}, east},
        {{3, -1}, south},
        {{1, 0}, east},
        {{1, 0}, north},
        {{2, 1}, west},
        {{2, 1}, south}},
       2},
  };
  std::vector<Pattern> all;
  for (Pattern pattern : upright) {
    const int rotations = pattern.family == 6 ? 2 : 4;
    for (int turn = 0; turn < rotations; ++turn, pattern = pattern.rotated()) all.push_back(pattern);
  }
  return all;
}

}  // namespace geocut::rect_partition
