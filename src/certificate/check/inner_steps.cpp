#include "certificate/check/inner_steps.hpp"

#include <map>

namespace geocut::proof {
namespace {

constexpr int deepest_case = 10'000;
constexpr std::int64_t largest_in_a_half = 1 << 30;
constexpr long most_entries_of_halves = 40'000'000;

class Cases {
 public:
  Cases(const Derivation& derivation, const Part& part, Values& values, io::Tokens& tokens)
      : derivation_(derivation),
        part_(part.variables),
        places_(part.places),
        values_(values),
        tokens_(tokens),
        least_(part.goal) {
    Integer dearest = 0;
    for (int place = 0; place < length(part_); ++place) {
      dearest += std::max<long>(0, cost_at(place));
      cheapest_ += std::min<long>(0, cost_at(place));
    }
    budget_ = std::min(Integer(least_ - 1), dearest);
  }

  Integer least() {
    const Mark start = mark();
    std::vector<Split> path;
    while (true) {
      read_steps();
      if (tokens_.take("split")) {
        require(length(path) < deepest_case, "the tree is too deep");
        path.push_back({static_cast<int>(tokens_.number(0, length(values_) - 1)), mark()});
        assume(path.back().variable, Value::one);
        continue;
      }
      read_leaf();
      while (!path.empty() && path.back().is_in_second_case) path.pop_back();
      go_back_to(path.empty() ? start : path.back().before);
      if (path.empty()) return least_;
      path.back().is_in_second_case = true;
      assume(path.back().variable, Value::zero);
    }
  }

 private:
  /// How far the steps had come.
  struct Mark {
    std::size_t values;
    int last_row;
    long entries;
    bool is_empty;
  };
  struct Split {
    int variable;
    Mark before;
    bool is_in_second_case = false;
  };

  [[nodiscard]] Mark mark() const { return {trail_.size(), last_row(), entries_, is_empty_}; }

  void go_back_to(Mark earlier) {
    for (; trail_.size() > earlier.values; trail_.pop_back()) values_[trail_.back()] = Value::open;
    halves_.erase(halves_.upper_bound(earlier.last_row), halves_.end());
    entries_ = earlier.entries;
    is_empty_ = earlier.is_empty;
  }

  [[nodiscard]] std::int64_t cost_at(int place) const { return derivation_.programme().costs[part_[place]]; }
  [[nodiscard]] bool is_in_part(int variable) const {
    const int place = places_[variable];
    return place >= 0 && place < length(part_) && part_[place] == variable;
  }

  void assume(int variable, Value value) {
    require(is_in_part(variable), "a split is on a variable of another part");
    if (values_[variable] == Value::open) set(variable, value);
    is_empty_ = is_empty_ || values_[variable] != value;
  }

  /// The variable is open.
  void set(int variable, Value value) {
    values_[variable] = value;
    trail_.push_back(variable);
  }

  /// A row as an inequality over the part's open variables. An open one outside the part takes the value that helps.
  [[nodiscard]] Row in_case(int number) const {
    const auto half = halves_.find(number);
    const Row& whole = half != halves_.end() ? half->second : derivation_.live_row(number);
    Row row{{}, whole.side};
    row.terms.reserve(whole.terms.size());
    std::int64_t least = 0;
    for (const Term term : whole.terms) {
      if (values_[term.variable] == Value::zero) continue;
      if (values_[term.variable] == Value::one) {
        row.side -= term.factor;
      } else if (!is_in_part(term.variable)) {
        row.side -= std::max<std::int64_t>(term.factor, 0);
      } else {
        row.terms.push_back(term);
        least += std::min<std::int64_t>(term.factor, 0);
      }
    }
    if (least >= row.side) return {};
    // With no negative factor, a variable whose factor reaches the side meets the row alone, and still does so.
    for (Term& term : row.terms) term.factor = least == 0 ? std::min(term.factor, row.side) : term.factor;
    return row;
  }

  /// By weak duality, a value that the weighed cost reaches. `reduced` is by place.
  Wide value(const Leaf& leaf, std::vector<Wide>& reduced) const {
    reduced.clear();
    for (int place = 0; place < length(part_); ++place) reduced.push_back(leaf.weighed(cost_at(place)));
    Wide bound = 0;
    for (const auto& [number, dual] : leaf.duals) {
      require(dual >= 0, "a dual has the wrong sign");
      const Row row = in_case(number);
      bound += Wide{dual} * row.side;
      for (const auto [variable, factor] : row.terms) reduced[places_[variable]] -= Wide{dual} * factor;
    }
    for (int place = 0; place < length(part_); ++place) {
      const Value value = values_[part_[place]];
      if (value == Value::one || (value == Value::open && reduced[place] < 0)) bound += reduced[place];
    }
    return bound;
  }

  /// These two say whether the case has turned out to be empty.
  bool force(int number) {
    const Row row = in_case(number);
    std::int64_t spare = -row.side;
    for (const Term& term : row.terms) spare += std::max<std::int64_t>(term.factor, 0);
    for (const auto [variable, factor] : row.terms) {
      if (std::abs(factor) > spare) set(variable, factor > 0 ? Value::one : Value::zero);
    }
    return spare < 0;
  }

  bool fix(const Leaf& leaf) {
    std::vector<Wide> reduced;
    const Wide room = floor_of(budget_ * leaf.weight()) - value(leaf, reduced);
    for (int place = 0; place < length(part_); ++place) {
      if (values_[part_[place]] == Value::open && std::max(reduced[place], -reduced[place]) > room)
        set(part_[place], reduced[place] > 0 ? Value::zero : Value::one);
    }
    return room < 0;
  }

  void add_half(int number, const IntList& rows) {
    require(number > last_row(), "the number of a half is not above those of all rows");
    require(std::ranges::adjacent_find(rows, std::greater_equal()) == rows.end(), "the rows of a sum must rise");
    std::vector<std::int64_t> sums(part_.size());
    Row half;
    for (const int each : rows) {
      const Row row = in_case(each);
      half.side += row.side;
      for (const auto [variable, factor] : row.terms) sums[places_[variable]] += factor;
    }
    for (int place = 0; place < length(part_); ++place) {
      require(std::abs(sums[place]) <= largest_in_a_half, "a factor is too large");
      if (const std::int64_t factor = (sums[place] + 1) >> 1; factor != 0) half.terms.push_back({part_[place], factor});
    }
    half.side = (half.side + 1) >> 1;
    entries_ += length(half.terms) + 3;
    require(entries_ <= most_entries_of_halves && std::abs(half.side) <= largest_in_a_half,
            "the rows are too many or too large");
    halves_.emplace(number, std::move(half));
  }

  [[nodiscard]] int last_row() const {
    return halves_.empty() ? length(derivation_.rows()) - 1 : halves_.rbegin()->first;
  }

  void read_leaf() {
    if (tokens_.take("open")) {
      least_ = std::min(least_, cheapest_);
      return;
    }
    const bool is_ray = tokens_.take("ray");
    if (!is_ray) tokens_.expect("leaf");
    const Leaf leaf = Leaf::read(tokens_, is_ray);
    if (is_empty_) return;
    std::vector<Wide> reduced;
    const Integer found = as_integer(value(leaf, reduced));
    if (is_ray) return require(found > 0, "a ray proves nothing");
    // Past the budget, the case has no point below the goal.
    if (const Integer bound = ceiling_of(found / leaf.weight()); bound <= budget_) least_ = std::min(least_, bound);
  }

  /// Those of an empty case are only read.
  void read_steps() {
    const auto row_number = [&] { return static_cast<int>(tokens_.number(0, std::numeric_limits<int>::max())); };
    while (true) {
      if (tokens_.take("force")) {
        const int row = row_number();
        is_empty_ = is_empty_ || force(row);
      } else if (tokens_.take("fix")) {
        const Leaf leaf = Leaf::read(tokens_, false);
        is_empty_ = is_empty_ || fix(leaf);
      } else if (tokens_.take("half")) {
        const int number = row_number();
        const IntList rows = tokens_.list();
        if (!is_empty_) add_half(number, rows);
      } else {
        return;
      }
    }
  }

  const Derivation& derivation_;
  const IntList& part_;
  const IntList& places_;
  Values& values_;
  io::Tokens& tokens_;
  Integer least_;
  Integer cheapest_ = 0;
  Integer budget_;  ///< the most that the part can cost below the goal
  bool is_empty_ = false;
  IntList trail_;
  std::map<int, Row> halves_;
  long entries_ = 0;
};

}  // namespace

Integer least_of_cases(const Derivation& derivation, const Part& part, Values& values, io::Tokens& tokens) {
  return Cases(derivation, part, values, tokens).least();
}

}  // namespace geocut::proof
