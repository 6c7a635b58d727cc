#include "certificate/write/programme_prover.hpp"
#include "check_cover.hpp"
#include "color_check.hpp"
#include "methods.hpp"

namespace geocut::disk_cover {
namespace {

using check::CoverProgramme;

/// A limit does not say why it holds, but its shape does.
IntList key_of(const Limit& limit, const CoverInstance& instance) {
  IntList key = limit.disks;
  const auto hubs = std::stable_partition(key.begin(), key.end(), [&](int disk) {
    return !std::ranges::all_of(limit.disks,
                                [&](int other) { return geometry::meet(instance.disks[disk], instance.disks[other]); });
  });
  if (hubs == key.begin() && limit.most >= instance.colors) {
    key.insert(key.begin(), CoverProgramme::clique);
  } else if (limit.most + 1 == length(key)) {
    key.insert(key.begin(), CoverProgramme::uncolorable);
  } else {
    key.insert(key.begin(), {CoverProgramme::wheel, limit.most});
  }
  return key;
}

std::string prove_size(const CoverInstance& instance, Run& run, double claim) {
  if (claim <= 0) return "";
  const CoverProgramme programme(instance.points, instance.disks, instance.colors);
  proving::Strategy strategy{.reduction = proving::Strategy::Reduction::dominance};
  for (int point = 0; point < length(instance.points); ++point)
    strategy.keys.push_back({CoverProgramme::covered, point});
  IntLists hints = run.result().proof_hints;
  sort_unique(hints);
  for (const IntList& hint : hints) strategy.keys.push_back(key_of(Limit::from_hint(hint), instance));
  std::optional<Coverage> coverage;
  strategy.separate = [&](const std::vector<double>& point, IntList disks, bool is_integral) {
    if (!coverage) coverage.emplace(instance, run);
    const ColorCheck colors(*coverage, run);
    std::erase_if(disks, [&](int disk) { return point[disk] < (is_integral ? 0.5 : 0.01); });
    IntLists keys;
    for (const Limit& limit :
         is_integral ? colors.check(disks).limits : colors.overfull_cliques(disks, pick(point, disks)))
      keys.push_back(key_of(limit, instance));
    return keys;
  };
  return proving::proved_programme(programme, strategy, proof::Goal(claim, length(instance.disks)).cost, run);
}

double check_size(const CoverInstance& instance, io::Tokens& body, double claim) {
  return check::cover(instance.points, instance.disks, instance.colors, body, claim);
}

}  // namespace

Certifier certifier() { return certifier_of(prove_size, check_size); }

}  // namespace geocut::disk_cover
