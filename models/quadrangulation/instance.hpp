#pragma once

#include "places/sites.hpp"
#include "places/two_classes.hpp"
#include "verifiers.hpp"

namespace geocut::quadrangulation {

class QuadInstance final : public Instance {
 public:
  QuadInstance(Places read, const Options& options, Reading so_far);

  [[nodiscard]] double verify(const Json& solution) const override { return question().objective(solution); }
  [[nodiscard]] verifier::Quadrangulation question() const { return {places.points, places.rows, classes.are_red()}; }
  [[nodiscard]] std::string draw(const Json& solution) const override;
  [[nodiscard]] std::string write(const std::string& option, const std::string& path,
                                  const Json& solution) const override;

  /// By point.
  [[nodiscard]] std::vector<Color> given_colors() const;
  /// Offers the quadrangles with the better of their two colourings.
  void offer(const IntLists& quadrangles, Run& run) const;

  Places places;
  Sites sites;
  TwoClasses classes;

 private:
  [[nodiscard]] std::vector<Color> colors_in(const Json& solution) const;
};

std::unique_ptr<Instance> read(const std::string& path, const Options& options);

}  // namespace geocut::quadrangulation
