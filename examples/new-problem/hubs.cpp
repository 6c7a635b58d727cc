// Open the fewest hubs among the points, so that each point has a hub within reach and no hub serves more than its
// capacity. The master chooses the hubs, and a matching checks that the points can be shared out.
#include <algorithm>
#include <cmath>
#include <geocut/geocut.hpp>
#include <numeric>
#include <random>
#include <set>

namespace {

using namespace geocut::api;
using Numbers = std::vector<int>;

/// Shares points out among the open hubs, along augmenting paths.
class Matching {
 public:
  Matching(const std::vector<Numbers>& near, const std::vector<double>& open, std::size_t capacity)
      : near_(near), open_(open), capacity_(capacity), served_(near.size()) {}

  bool serve(const Numbers& points) {
    return std::all_of(points.begin(), points.end(), [&](int point) {
      std::set<int> tried;
      return place(point, tried);
    });
  }

  [[nodiscard]] Numbers hub_of_each() const {
    Numbers hubs(near_.size());
    for (int hub = 0; hub < std::ssize(served_); ++hub) {
      for (const int point : served_[hub]) hubs[point] = hub;
    }
    return hubs;
  }

 private:
  bool place(int point, std::set<int>& tried) {
    for (const int hub : near_[point]) {
      if (open_[hub] < 0.5 || !tried.insert(hub).second) continue;
      if (served_[hub].size() < capacity_) {
        served_[hub].push_back(point);
        return true;
      }
      for (int& other : served_[hub]) {
        if (!place(other, tried)) continue;
        other = point;
        return true;
      }
    }
    return false;
  }

  const std::vector<Numbers>& near_;
  const std::vector<double>& open_;
  std::size_t capacity_;
  std::vector<Numbers> served_;
};

class Hubs final : public Instance {
 public:
  explicit Hubs(const Input& input)
      : input_(input),
        reach_(input.options().text("reach")),
        capacity_(static_cast<int>(input.options().number("capacity"))),
        near_(input.rows()) {
    if (capacity_ < 1) throw BadInput("--capacity must be at least 1");
    for (int point = 0; point < input.rows(); ++point) {
      for (int hub = 0; hub < input.rows(); ++hub) {
        if (input.within(point, hub, reach_)) near_[point].push_back(hub);
      }
    }
  }

  [[nodiscard]] double verify(const Json& solution) const override {
    const auto hubs = solution.at("hub").get<std::vector<double>>();
    if (std::ssize(hubs) != input_.rows()) throw WrongSolution("'hub' needs one entry for each row");
    std::map<double, int> load;
    for (int point = 0; point < input_.rows(); ++point) {
      const double hub = hubs[point];
      const bool is_row = hub >= 0 && hub < input_.rows() && hub == std::floor(hub);
      if (!is_row || !input_.within(point, static_cast<int>(hub), reach_))
        throw WrongSolution("row " + std::to_string(point) + " has no hub within reach");
      if (++load[hub] > capacity_) throw WrongSolution("the hub of row " + std::to_string(point) + " serves too many");
    }
    return static_cast<double>(load.size());
  }

  [[nodiscard]] Master master() const override {
    Master master{std::vector<Variable>(near_.size(), {.objective = 1}), {enough_for(everyone())}};
    for (int point = 0; point < input_.rows(); ++point) master.rows.push_back(enough_for({point}));
    return master;
  }

  std::vector<Row> check(const std::vector<double>& open, Search& search) const override {
    if (Matching matching(near_, open, capacity_); matching.serve(everyone())) {
      search.offer({{"hub", matching.hub_of_each()}});
      return {};
    }
    const Numbers conflict = search.shrink(
        everyone(), [&](const Numbers& points) { return Matching(near_, open, capacity_).serve(points); });
    // These points cannot all be served unless one more hub near them opens.
    const Row capacity = enough_for(conflict);
    Row one_more{.terms = capacity.terms, .lower = 1};
    std::erase_if(one_more.terms, [&](Term hub) { return open[hub.variable] > 0.5; });
    return {one_more, capacity};
  }

  [[nodiscard]] std::vector<std::pair<int, int>> links(const Json& solution) const override {
    std::vector<std::pair<int, int>> pairs;
    for (const int point : everyone()) {
      const int hub = solution["hub"][point];
      pairs.insert(pairs.end(), {{point, hub}, {hub, hub}});
    }
    return pairs;
  }

 private:
  [[nodiscard]] Numbers everyone() const {
    Numbers points(near_.size());
    std::iota(points.begin(), points.end(), 0);
    return points;
  }

  /// The open hubs near these points must have room for them all.
  [[nodiscard]] Row enough_for(const Numbers& points) const {
    std::set<int> hubs;
    for (const int point : points) hubs.insert(near_[point].begin(), near_[point].end());
    Row row{.lower = std::ceil(static_cast<double>(points.size()) / capacity_)};
    for (const int hub : hubs) row.terms.push_back({hub});
    return row;
  }

  const Input& input_;
  std::string reach_;
  int capacity_;
  std::vector<Numbers> near_;
};

std::string random_points(const Options& parameters) {
  std::mt19937 random(static_cast<unsigned>(parameters.number("seed")));
  std::string text = "x,y\n";
  for (int point = 0; point < parameters.number("points"); ++point) {
    text += std::to_string(random() % 100) + ",";
    text += std::to_string(random() % 100) + "\n";
  }
  return text;
}

}  // namespace

int main(int argc, char** argv) {
  const Problem hubs{
      .name = "hubs",
      .help = "open the fewest hubs that serve all points within their reach and capacity",
      .whole_objective = true,
      .options = {{"reach", Option::Type::length, "20", "how far a hub serves"},
                  {"capacity", Option::Type::integer, "5", "how many points a hub serves"}},
      .read = [](const Input& input) { return std::make_unique<Hubs>(input); },
      .parameters = {{"points", Option::Type::integer, "40", "how many points, in a square of side 100"}},
      .generate = random_points,
  };
  return run_command_line(argc, argv, {hubs});
}
