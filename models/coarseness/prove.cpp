#include "certificate/write/tree_log.hpp"
#include "checks.hpp"
#include "methods.hpp"
#include "pricing/branch_and_price.hpp"
#include "target_model.hpp"

namespace geocut::coarseness {
namespace {

std::string prove_lead(const CoarseInstance& instance, Run& run, double claim) {
  const int red = instance.total_excess(Color::red);
  const int blue = instance.total_excess(Color::blue);
  if (-claim >= std::max(std::abs(red - blue), std::min(red, blue))) return "open\n";
  const Islands islands(instance, run.deadline());
  TargetModel model(instance, islands, 1 - static_cast<int>(claim), run);
  pricing::Settings settings = pricing::settings_of(run.options());
  settings.step = 1;
  settings.ceiling = 0;
  const proving::Naming naming{[](int row) { return std::pair(row, 1.0); },
                               [&](pricing::Decision yes) { return model.row_and_sum(yes); }};
  const std::string tree = proving::proved_tree(model, &model, {}, settings, infinity, naming, run);
  std::map<int, IntList> keys;
  for (const auto& [row, sides] : model.crossing_of_row)
    keys[row] = {0, sides.first.from, sides.first.to, sides.second.from, sides.second.to};
  for (const auto& [yes, row] : model.decision_rows())
    keys[row] = yes.kind == IslandModel::has_side ? IntList{1, yes.first, yes.second} : IntList{2, yes.first};
  std::string text;
  for (const auto& [row, key] : keys) text += "row " + io::list_text(key) + "\n";
  return text + tree;
}

double check_lead(const CoarseInstance& instance, io::Tokens& body, double claim) {
  return check::coarseness(instance.places.points, instance.classes.are_red(), body, claim);
}

}  // namespace

Certifier certifier() { return certifier_of(prove_lead, check_lead); }

}  // namespace geocut::coarseness
