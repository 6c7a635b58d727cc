#include <fmt/core.h>

#include <array>
#include <numbers>

#include "base/errors.hpp"
#include "certificate/check/plain_geometry.hpp"
#include "certificate/check/solution_json.hpp"
#include "graph/graph.hpp"
#include "io/json.hpp"
#include "verifiers.hpp"

namespace geocut::verifier {
namespace {

using plain::square;

constexpr double full_turn = 2 * std::numbers::pi;

struct ExactDisk {
  Rational x, y, r;

  [[nodiscard]] Rational power(const Rational& px, const Rational& py) const {
    return square(px - x) + square(py - y) - r * r;
  }
};

/// What of a circle lies in another disk's interior: `half` either way around `middle`.
struct Shade {
  bool interiors_meet = false;
  double middle = 0;
  double half = 0;
};

Shade exact_shade(const ExactDisk& own, const ExactDisk& other) {
  const Rational dx = (other.x - own.x) / own.r;
  const Rational dy = (other.y - own.y) / own.r;
  const Rational r = other.r / own.r;
  const Rational squared = dx * dx + dy * dy;
  if (squared >= square(r + 1)) return {};
  if (squared <= square(r - 1)) return {true, 0, r > 1 ? std::numbers::pi : 0};
  const Rational along = 1 + squared - r * r;
  const Rational cosine_squared = along * along / (4 * squared);
  return {true, std::atan2(dy.get_d(), dx.get_d()),
          std::atan2(std::sqrt(Rational(1 - cosine_squared).get_d()), sgn(along) * std::sqrt(cosine_squared.get_d()))};
}

class BorderVerifier {
 public:
  explicit BorderVerifier(const SymbolMap& question) : question_(question) {
    for (const geometry::Disk& disk : question.disks) {
      const ExactDisk& added =
          exact_.emplace_back(ExactDisk{exact(disk.centre.x), exact(disk.centre.y), exact(disk.radius)});
      const auto wide = [](const Rational& value) {
        return static_cast<long double>(value.get_d()) + Rational(value - value.get_d()).get_d();
      };
      wide_.push_back({wide(added.x), wide(added.y), wide(added.r)});
    }
  }

  std::vector<std::vector<Stretch>> visible_border(const Json& solution) {
    if (solution.is_object() && solution.contains("order")) {
      read_order(list_member(solution, "order"));
    } else {
      read_pairs(list_member(solution, "above"));
    }
    std::vector<std::vector<Stretch>> hidden(exact_.size());
    const plain::Strips strip(geometry::centres(question_.disks));
    for (int a = 0; a < length(exact_); ++a) {
      const geometry::Disk& disk = question_.disks[a];
      for (const int b : strip.around(disk.centre.approx(), 2 * disk.radius.approx())) {
        if (std::pair(question_.disks[b].radius.approx(), b) < std::pair(disk.radius.approx(), a))
          shade_lower(a, b, hidden);
      }
    }
    for (std::vector<Stretch>& stretches : hidden) stretches = complement(stretches);
    return hidden;
  }

 private:
  [[nodiscard]] int id(int disk) const { return number(question_.rows[disk]); }
  [[nodiscard]] bool is_above(int a, int b) const {
    return level_.empty() ? sorted_contains(below_[a], b) : level_[a] > level_[b];
  }

  void read_order(const Json& ids) {
    level_.assign(exact_.size(), -1);
    int next = 0;
    for (const int disk : positions_of_rows(ids, question_.rows, "symbol")) {
      if (std::exchange(level_[disk], next++) >= 0)
        throw WrongSolution(fmt::format("row {} is in the order twice", id(disk)));
    }
    if (next != length(exact_))
      throw WrongSolution(fmt::format("the order has {} of the {} symbols", next, exact_.size()));
  }

  void read_pairs(const Json& pairs) {
    below_.resize(exact_.size());
    for (const Json& pair : pairs) {
      const IntList disks = positions_of_rows(pair, question_.rows, "symbol");
      if (disks.size() != 2 || disks[0] == disks[1])
        throw WrongSolution(quote(pair.dump()) + " is no pair of two symbols");
      below_[disks[0]].push_back(disks[1]);
    }
    for (IntList& list : below_) sort_unique(list);
    for (const IntList& tangle : graph::strong_components(below_)) check_tangle(tangle);
  }

  /// A face with no order has a cycle of three among its disks.
  void check_tangle(const IntList& tangle) const {
    const graph::Graph below = graph::induced(below_, tangle);
    for (int a = 0; a < length(tangle); ++a) {
      for (const int b : below[a]) {
        if (sorted_contains(below[b], a))
          throw WrongSolution(fmt::format("rows {} and {} each lie above the other", id(tangle[a]), id(tangle[b])));
        for (const int c : below[b]) {
          if (a > b || a > c || !sorted_contains(below[c], a) || !share_a_face({tangle[a], tangle[b], tangle[c]}))
            continue;
          throw WrongSolution(fmt::format("rows {}, {} and {} form a cycle over one face", id(tangle[a]), id(tangle[b]),
                                          id(tangle[c])));
        }
      }
    }
  }

  /// The point where the largest of the three powers is least is a centre, the point of a line of centres where two
  /// powers agree, or the point where all three do.
  [[nodiscard]] bool share_a_face(std::array<int, 3> disks) const {
    const auto inside_all = [&](const Rational& x, const Rational& y) {
      return std::all_of(disks.begin(), disks.end(), [&](int disk) { return exact_[disk].power(x, y) < 0; });
    };
    for (int k = 0; k < 3; ++k) {
      const ExactDisk& a = exact_[disks[k]];
      const ExactDisk& b = exact_[disks[(k + 1) % 3]];
      if (inside_all(a.x, a.y)) return true;
      const Rational squared = square(b.x - a.x) + square(b.y - a.y);
      if (squared == 0) continue;
      const Rational share = (squared + a.r * a.r - b.r * b.r) / (2 * squared);
      if (inside_all(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y))) return true;
    }
    const auto& [a, b, c] = std::tie(exact_[disks[0]], exact_[disks[1]], exact_[disks[2]]);
    const Rational determinant = 2 * ((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y));
    if (determinant == 0) return false;
    const Rational first = b.power(0, 0) - a.power(0, 0);
    const Rational second = c.power(0, 0) - a.power(0, 0);
    return inside_all((first * (c.y - a.y) - second * (b.y - a.y)) / determinant,
                      (second * (b.x - a.x) - first * (c.x - a.x)) / determinant);
  }

  /// Fractions decide whatever is anywhere near a tangency.
  [[nodiscard]] Shade shade(int own, int other) const {
    const auto& [x, y, r] = wide_[own];
    const auto& [u, v, s] = wide_[other];
    const long double distance = std::sqrt((u - x) * (u - x) + (v - y) * (v - y));
    const long double margin = 1e-4L * (r + s) + 1e-7L * (std::abs(x) + std::abs(y));
    if (distance > r + s + margin) return {};
    if (distance < std::abs(r - s) - margin) return {true, 0, s > r ? std::numbers::pi : 0};
    if (distance > r + s - margin || distance < std::abs(r - s) + margin)
      return exact_shade(exact_[own], exact_[other]);
    const long double cosine = (r * r + distance * distance - s * s) / (2 * r * distance);
    return {true, std::atan2(static_cast<double>(v - y), static_cast<double>(u - x)),
            std::atan2(static_cast<double>(std::sqrt(1 - cosine * cosine)), static_cast<double>(cosine))};
  }

  void shade_lower(int a, int b, std::vector<std::vector<Stretch>>& hidden) const {
    if (!is_above(a, b)) std::swap(a, b);
    const Shade found = shade(b, a);
    if (found.interiors_meet && !is_above(a, b))
      throw WrongSolution(fmt::format("rows {} and {} overlap, and neither lies above", id(a), id(b)));
    if (found.half == 0) return;
    for (const double turn : {0.0, full_turn})
      hidden[b].push_back({found.middle - found.half + turn, found.middle + found.half + turn});
  }

  static std::vector<Stretch> complement(std::vector<Stretch> hidden) {
    hidden.push_back({full_turn, full_turn});
    sort_by(hidden, [](const Stretch& stretch) { return stretch.from; });
    std::vector<Stretch> visible;
    double reached = 0;
    for (const Stretch& stretch : hidden) {
      if (stretch.from > reached) visible.push_back({reached, stretch.from});
      reached = std::max(reached, stretch.to);
      if (reached >= full_turn) break;
    }
    return visible;
  }

  const SymbolMap& question_;
  std::vector<ExactDisk> exact_;
  std::vector<std::array<long double, 3>> wide_;
  IntList level_;
  graph::Graph below_;
};

}  // namespace

std::vector<std::vector<Stretch>> SymbolMap::visible_border(const Json& solution) const {
  return BorderVerifier(*this).visible_border(solution);
}

std::vector<double> SymbolMap::visible_lengths(const Json& solution) const {
  std::vector<double> lengths;
  for (const std::vector<Stretch>& stretches : visible_border(solution)) {
    double angle = 0;
    for (const Stretch& stretch : stretches) angle += stretch.to - stretch.from;
    lengths.push_back(angle * disks[lengths.size()].radius.approx());
  }
  return lengths;
}

double SymbolMap::objective(const Json& solution) const {
  const bool has_order = solution.is_object() && solution.contains("order");
  if (has_order != is_stacking) {
    throw WrongSolution(has_order ? "a realizable drawing has 'above', not 'order'"
                                  : "a stacking drawing needs 'order'");
  }
  const std::vector<double> lengths = visible_lengths(solution);
  return counts_least ? *std::min_element(lengths.begin(), lengths.end())
                      : std::accumulate(lengths.begin(), lengths.end(), 0.0);
}

}  // namespace geocut::verifier
