#include "base/errors.hpp"
#include "colored_model.hpp"
#include "geometry/random_points.hpp"
#include "methods.hpp"

namespace geocut::quadrangulation {
namespace {

using Points = std::vector<geometry::Point>;

/// Ends a search at its first solution.
class FirstSolution final : public Scoreboard {
 public:
  [[nodiscard]] std::optional<double> best() const override { return found ? std::optional(-1e9) : std::nullopt; }
  void report_bound(double /*bound*/) override {}

  bool found = false;
};

bool has_quadrangulation(const Points& positions) {
  const Sites sites(positions);
  if (!plain_obstacle(sites.points).empty()) return false;
  const Deadline never;
  const Quadrangles quadrangles(sites.points, never);
  if (quadrangles.bare_side || quadrangles.lonely_point >= 0) return false;
  // Any colours will do, and mixed ones lead the search to a vertex sooner.
  std::vector<Color> colors;
  for (int point = 0; point < sites.points.size(); ++point)
    colors.push_back(static_cast<Color>(sites.places[point].front() % 2));
  FirstSolution score;
  ColoredModel model(quadrangles, colors, [&](const IntLists& /*quadrangles*/) { score.found = true; });
  pricing::Settings settings;
  settings.lp = pricing::LpMethod::first_order;
  Stats stats;
  pricing::branch_and_price(model, nullptr, model.shapes(), model.bounded(settings), score,
                            {benders::Driver::iterative, {}, never, stats});
  return score.found;
}

enum class Wanted { any, feasible, infeasible };

std::string draw_until(Wanted wanted, const Options& parameters) {
  constexpr int most_draws = 100'000;
  Random random(parameters.integer("seed"));
  const int count = parameters.integer("points");
  for (int draw = 0; draw < most_draws; ++draw) {
    const Points points = parameters.has("side") ? geometry::grid_points(count, parameters.integer("side"), random)
                                                 : geometry::general_points(count, random);
    const bool even_hull = wanted != Wanted::infeasible || plain_obstacle(Sites(points).points).empty();
    if (wanted != Wanted::any && (!even_hull || has_quadrangulation(points) != (wanted == Wanted::feasible))) continue;
    Random colors(random.next() + parameters.integer("coloring"));
    return randomly_colored(points, colors);
  }
  throw InputError("none of 100,000 such sets fits the family; change --points or --side");
}

Generator generator(Wanted wanted, const char* name, const char* help) {
  return {name,
          help,
          {{"points",
            OptionType::integer,
            OptionRole::input,
            "40",
            "how many points",
            {},
            4,
            wanted == Wanted::any ? 5e6 : 300},
           {"side",
            OptionType::integer,
            OptionRole::input,
            "",
            "draw from a grid with so many lines, not from the unit square",
            {},
            2,
            1e6},
           count_option("coloring", OptionRole::input, 1, 1, "which random colouring the seed's points get")},
          [wanted](const Options& parameters) { return draw_until(wanted, parameters); }};
}

}  // namespace

std::vector<Generator> generators() {
  return {
      generator(Wanted::feasible, "feasible", "uniform points, drawn again until they have a convex quadrangulation"),
      generator(Wanted::any, "uniform", "uniform points; most sets have no convex quadrangulation"),
      generator(Wanted::infeasible, "infeasible", "uniform points with an even hull and no convex quadrangulation")};
}

}  // namespace geocut::quadrangulation
