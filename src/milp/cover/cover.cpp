#include "milp/cover/cover.hpp"

#include "milp/lp/tiles.hpp"
#include "milp/model/tolerances.hpp"

namespace geocut::milp {
namespace {

class SilentLog final : public CaseLog {
 public:
  void bound(const DualProof& /*proof*/) override {}
  void fix(const DualProof& /*proof*/) override {}
  void force(int /*row*/) override {}
  void half(int /*name*/, const IntList& /*rows*/) override {}
  std::array<CaseLog*, 2> split(int /*column*/) override { return {this, this}; }
};

/// No row has so many entries that it could reach a side beyond this.
constexpr double farthest_side = 1e9;
constexpr int longest_row = 1'000'000;

/// What a row's open columns must reach, and the least and the most that they can.
struct Reach {
  Reach(std::span<const Entry> line, int side, const Fixings& fixings) : needed(side) {
    for (const Entry entry : line) {
      const auto factor = static_cast<int>(entry.factor);
      const Fixing fixing = fixings[entry.at];
      const int if_open = fixing == Fixing::open ? factor : 0;
      needed -= fixing == Fixing::one ? factor : 0;
      least += std::min(if_open, 0);
      most += std::max(if_open, 0);
      largest = std::max(largest, std::abs(if_open));
    }
  }

  int needed;
  int least = 0;
  int most = 0;
  int largest = 0;  ///< of their factors
};

}  // namespace

CaseLog& silent_log() {
  static SilentLog log;
  return log;
}

bool Cover::fits(const Row& row) {
  return length(row.terms) <= longest_row && std::ranges::all_of(row.terms, [](const Term& term) {
           return std::abs(term.factor) <= Tiles::largest_factor && term.factor == static_cast<int>(term.factor);
         });
}

Cover::Cover(const Model& model, const IntList& order) : iterate{std::vector<double>(order.size()), {}} {
  model_size_ = model.size();
  for (const int var : order) columns_.push_back({var, model.variables()[var].objective > 0 ? 1 : 0});
}

void Cover::add_rows(const std::vector<std::pair<int, const Row*>>& named) {
  constexpr int at_zero = -1;
  constexpr int at_one = -2;
  IntList places(model_size_, at_zero);
  for (const int name : ones_) places[name] = at_one;
  for (int column = 0; column < size(); ++column) places[columns_[column].name] = column;
  IntList known;
  for (const Side side : sides_) known.push_back(side.name);
  std::ranges::sort(known);

  std::vector<Entry> line;
  const auto add_side = [&](int name, const Terms& terms, double sign, double side) {
    if (sign * side == -infinity) return;
    auto least = static_cast<int>(std::clamp(std::ceil(sign * side - tolerance::side), -farthest_side, farthest_side));
    line.clear();
    for (const auto [var, factor] : terms) {
      const int place = places[index(var)];
      if (place == at_one) least -= static_cast<int>(sign * factor);
      if (place >= 0) line.push_back({place, static_cast<float>(sign * factor)});
    }
    std::ranges::sort(line, {}, &Entry::at);
    lines_.add_line(line);
    sides_.push_back({name, least});
  };
  for (const auto& [name, row] : named) {
    if (sorted_contains(known, name)) continue;
    add_side(name, row->terms, 1, row->lower);
    add_side(name, row->terms, -1, row->upper);
  }
  iterate.duals.resize(sides_.size());
}

void Cover::add_half(const Row& cut, const IntList& summed, CaseLog& log) {
  IntList names;
  for (const int row : summed) names.push_back(sides_[row].name);
  log.half(next_half_name_, names);
  for (const auto [var, factor] : cut.terms) lines_.add({index(var), static_cast<float>(factor)});
  lines_.close_line();
  sides_.push_back({next_half_name_++, static_cast<int>(cut.lower)});
  iterate.duals.push_back(0);
}

void Cover::keep_rows(const IntList& places) {
  Lines kept;
  kept.reserve(lines_.entries());
  for (const int row : places) kept.add_line(lines_[row]);
  lines_ = std::move(kept);
  sides_ = pick(sides_, places);
  iterate.duals = pick(iterate.duals, places);
}

bool Cover::propagate(Fixings& fixings, CaseLog& log) const {
  bool has_forced = true;
  // Sweeps in both directions carry a value along a chain of rows in either order.
  for (int sweep = 0; std::exchange(has_forced, false); ++sweep) {
    for (int at = 0; at < lines_.size(); ++at) {
      const int row = sweep % 2 == 0 ? at : lines_.size() - 1 - at;
      const Reach reach(lines_[row], sides_[row].least, fixings);
      const int spare = reach.most - reach.needed;
      if (spare < 0) {
        log.bound(DualProof::ray({{sides_[row].name, 1}}));
        return false;
      }
      if (reach.least >= reach.needed || spare >= reach.largest) continue;
      for (const auto [column, factor] : lines_[row]) {
        if (std::abs(factor) > static_cast<float>(spare) && fixings[column] == Fixing::open)
          fixings[column] = factor > 0 ? Fixing::one : Fixing::zero;
      }
      log.force(sides_[row].name);
      has_forced = true;
    }
  }
  return true;
}

void Cover::add_reduced_row(const Cover& parent, int row, const Fixings& fixings, const IntList& places, double dual) {
  const Reach reach(parent.lines_[row], parent.sides_[row].least, fixings);
  if (reach.least >= reach.needed) return;
  const auto largest = static_cast<float>(reach.least == 0 ? reach.needed : Tiles::largest_factor);
  lines_.add_line(parent.lines_[row], places, largest);
  sides_.push_back({parent.sides_[row].name, reach.needed});
  iterate.duals.push_back(dual);
}

std::optional<Cover> Cover::reduced(Fixings fixings, const Iterate& start, CaseLog& log) const {
  if (!propagate(fixings, log)) return std::nullopt;
  Cover left;
  left.model_size_ = model_size_;
  left.ones_ = ones_;
  left.fixed_cost_ = fixed_cost_;
  left.next_half_name_ = next_half_name_;
  IntList places(columns_.size(), -1);
  for (int column = 0; column < size(); ++column) {
    if (fixings[column] == Fixing::open) {
      places[column] = left.size();
      left.columns_.push_back(columns_[column]);
      left.iterate.point.push_back(start.point[column]);
    } else if (fixings[column] == Fixing::one) {
      left.ones_.push_back(columns_[column].name);
      left.fixed_cost_ += columns_[column].cost;
    }
  }
  left.lines_.reserve(lines_.entries());
  for (int row = 0; row < lines_.size(); ++row) left.add_reduced_row(*this, row, fixings, places, start.duals[row]);
  return left;
}

double Cover::slack(int row, const std::vector<double>& point) const {
  // Two sums, so that each waits only for every other term.
  const std::span<const Entry> line = lines_[row];
  const auto term = [&](std::size_t at) { return line[at].factor * point[line[at].at]; };
  double even = line.size() % 2 == 0 ? 0 : term(line.size() - 1);
  double odd = 0;
  for (std::size_t at = 0; at + 1 < line.size(); at += 2) {
    even += term(at);
    odd += term(at + 1);
  }
  return even + odd - sides_[row].least;
}

Rows Cover::as_rows() const {
  Rows rows;
  for (int row = 0; row < lines_.size(); ++row) {
    Terms& terms = rows.emplace_back(at_least({}, sides_[row].least)).terms;
    terms.reserve(lines_[row].size());
    for (const auto [column, factor] : lines_[row]) terms.push_back({Var{column}, factor});
  }
  return rows;
}

std::vector<double> Cover::expanded(const std::vector<double>& point) const {
  std::vector<double> values(model_size_);
  for (const int name : ones_) values[name] = 1;
  for (int column = 0; column < size(); ++column) values[columns_[column].name] = point[column];
  return values;
}

}  // namespace geocut::milp
