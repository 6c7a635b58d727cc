#pragma once

#include "grid.hpp"
#include "places/places.hpp"
#include "verifiers.hpp"

namespace geocut::rect_partition {

using verifier::Box;

class RectInstance final : public Instance {
 public:
  RectInstance(Places read, Box given, IntList inner);

  [[nodiscard]] double verify(const Json& solution) const override { return question().objective(solution); }
  [[nodiscard]] verifier::RectPartition question() const {
    return {places.points, places.rows, point_places, box, grid.xs.exact, grid.ys.exact};
  }
  [[nodiscard]] std::string draw(const Json& solution) const override;
  [[nodiscard]] std::string write(const std::string& option, const std::string& path,
                                  const Json& solution) const override;

  void offer(const Rectangles& rectangles, Run& run) const;

  Places places;
  Box box;
  IntList point_places;  ///< those that are no corners of the box
  Grid grid;
};

std::unique_ptr<Instance> read(const std::string& path, const Options& options);

}  // namespace geocut::rect_partition
