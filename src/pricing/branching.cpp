#include "pricing/branching.hpp"

namespace geocut::pricing {
namespace {

/// Tuned on convex partitions of 150 to 200 points.
constexpr double largest_gain = 1.5;
constexpr double noise_of_a_gain = 0.05;
constexpr double least_gap_to_probe = 0.6;
constexpr double probes_a_step = 3;
constexpr double most_probes = 6;

}  // namespace

void Gains::note(Question taken, double gain) {
  const std::lock_guard lock(mutex_);
  Tally& tally = tallies_[taken.decision];
  tally.gain += std::min(gain, largest_gain);
  tally.moved += 1 - taken.value;
}

std::optional<double> Gains::expected(Question question) const {
  const std::lock_guard lock(mutex_);
  const auto known = tallies_.find(question.decision);
  if (known == tallies_.end()) return std::nullopt;
  return std::max(0.0, known->second.gain / known->second.moved * (1 - question.value));
}

std::optional<Question> Gains::best_of(const std::vector<Question>& questions, double gap,
                                       const std::function<void(Question)>& probe) const {
  std::optional<Question> best;
  double most = 0;
  auto probes = static_cast<int>(std::clamp(probes_a_step * (gap - least_gap_to_probe), 0.0, most_probes));
  for (const Question question : questions) {
    const bool is_probed = !expected(question) && probes-- > 0;
    double product = 1;
    for (const Question arm : {question, question.opposite()}) {
      if (is_probed) probe(arm);
      product *= expected(arm).value_or(0) + noise_of_a_gain;
    }
    if (product > most) std::tie(best, most) = std::pair(question, product);
  }
  return best;
}

}  // namespace geocut::pricing
