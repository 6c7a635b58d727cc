#pragma once

#include "graph/graph.hpp"
#include "places/places.hpp"
#include "verifiers.hpp"

namespace geocut::symbol_map {

enum class Drawing { stacking, realizable };
enum class Objective { total, min };

/// A drawing: for each disk, the sorted disks that it overlaps and lies above.
using Layering = graph::Graph;
/// Disks from the bottom to the top.
using Order = IntList;

using verifier::Stretch;

/// Disks are known by their positions here; only a record uses the file's rows.
class MapInstance final : public Instance {
 public:
  explicit MapInstance(Places read) : places(std::move(read)) {}

  [[nodiscard]] double verify(const Json& solution) const override { return question().objective(solution); }
  [[nodiscard]] verifier::SymbolMap question() const {
    return {disks, rows, drawing == Drawing::stacking, objective == Objective::min};
  }
  [[nodiscard]] std::string draw(const Json& solution) const override;
  [[nodiscard]] std::string write(const std::string& option, const std::string& path,
                                  const Json& solution) const override;
  [[nodiscard]] std::string style(const std::string& option) const override;
  [[nodiscard]] Words remarks(const Result& result) const override;

  [[nodiscard]] Order largest_first() const;
  [[nodiscard]] Json solution_of(const Order& order) const;
  [[nodiscard]] Json solution_of(const Layering& layering) const;
  /// The radius of a value's symbol, where radii come from values.
  [[nodiscard]] double radius_of(double value) const {
    return largest_radius * std::pow(value / largest_value, exponent);
  }

  Places places;
  std::vector<geometry::Disk> disks;
  IntList place_of;  ///< by disk
  std::vector<RowId> rows;
  Drawing drawing = Drawing::stacking;
  Objective objective = Objective::total;

  std::string value_name;
  bool has_given_radii = false;
  double largest_value = 1;
  double largest_radius = 1;
  double exponent = 1;
};

std::unique_ptr<Instance> read(const std::string& path, const Options& options);

/// Offers a drawing of all disks in the form that the instance asks for. For stacking, the layering has no cycle.
double offer(const MapInstance& instance, const Layering& layering, Run& run);
/// Needs no arrangement, and so works on maps of any density.
void offer_largest_first(const MapInstance& instance, Run& run);

/// An order that agrees with the layering; where that has cycles, with as much of it as a greedy choice keeps.
Order order_of(const Layering& layering);
Layering layering_of(const Order& order, const graph::Graph& overlaps);

}  // namespace geocut::symbol_map
