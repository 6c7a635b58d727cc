#pragma once

#include "grid.hpp"
#include "places/places.hpp"

namespace geocut::rect_partition {

struct Box {
  geometry::Point low;
  geometry::Point high;
};

class RectInstance final : public Instance {
 public:
  RectInstance(Places read, Box given, std::vector<RowId> rows);

  [[nodiscard]] double verify(const Json& solution) const override;
  [[nodiscard]] std::string draw(const Json& solution) const override;

  /// Throws WrongSolution.
  [[nodiscard]] std::vector<Box> boxes_in(const Json& solution) const;
  void offer(const Rectangles& rectangles, Run& run) const;

  Places places;
  Box box;
  std::vector<RowId> point_rows;
  Grid grid;
};

std::unique_ptr<Instance> read(const std::string& path, const Options& options);

}  // namespace geocut::rect_partition
