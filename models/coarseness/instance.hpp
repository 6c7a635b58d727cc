#pragma once

#include "places/sites.hpp"
#include "places/two_classes.hpp"
#include "verifiers.hpp"

namespace geocut::coarseness {

/// Rows with one position share an island, so methods work on the distinct points, each with its red less its blue.
class CoarseInstance final : public Instance {
 public:
  CoarseInstance(Places read, const Options& options, Reading so_far);

  [[nodiscard]] double verify(const Json& solution) const override { return question().objective(solution); }
  [[nodiscard]] verifier::Coarseness question() const { return {places.points, places.rows, classes.are_red()}; }
  [[nodiscard]] std::string draw(const Json& solution) const override;
  [[nodiscard]] std::string write(const std::string& option, const std::string& path,
                                  const Json& solution) const override;
  [[nodiscard]] Words remarks(const Result& result) const override;

  /// Offers islands, each as all its points, if they beat the best so far.
  void offer(const IntLists& islands, Run& run) const;
  [[nodiscard]] int excess_of(const IntList& points) const;
  /// The most that the points of one colour's majority can add up to.
  [[nodiscard]] int total_excess(Color color) const;

  Places places;
  Sites sites;
  TwoClasses classes;
  IntList excess;  ///< by point

 private:
  [[nodiscard]] int red_less_blue(const IntList& some) const;
  /// The places at the corners of each island, counter-clockwise.
  [[nodiscard]] IntLists hulls_of(const IntLists& islands) const;
};

std::unique_ptr<Instance> read(const std::string& path, const Options& options);

constexpr int sign_of(Color color) { return color == Color::red ? 1 : -1; }

}  // namespace geocut::coarseness
