#include "pricing/branch_and_price.hpp"

namespace geocut::pricing {

std::vector<Option> with_pricing_options(std::vector<Option> own) {
  constexpr OptionRole search = OptionRole::search;
  own.insert(
      own.end(),
      {choice_option("lp", search, {"simplex", "barrier", "first-order"}, "how column generation solves its LPs"),
       {"smoothing",
        OptionType::real,
        search,
        "0",
        "the share of the best duals in those that are priced (Wentges)",
        {},
        0,
        0.99},
       {"columns-a-round", OptionType::integer, search, "", "the most columns that a round of pricing adds", {}, 1},
       flag_option("stop-early", true, "stop pricing once it cannot raise the rounded bound"),
       flag_option("fixing", true, "drop the columns whose reduced cost exceeds the gap"),
       count_option("finish-columns", search, 0, 0, "let CBC finish a node once fixing leaves so few columns")});
  return own;
}

Settings settings_of(const Options& options) {
  Settings settings;
  settings.lp = options.choice<LpMethod>("lp");
  settings.smoothing = options.real("smoothing");
  if (options.has("columns-a-round")) settings.columns_a_round = options.integer("columns-a-round");
  settings.stop_early = options.flag("stop-early");
  settings.fixing = options.flag("fixing");
  settings.finish_columns = options.integer("finish-columns");
  return settings;
}

}  // namespace geocut::pricing
