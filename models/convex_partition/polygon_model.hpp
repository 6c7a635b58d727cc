#pragma once

#include "geometry/empty_polygons.hpp"
#include "instance.hpp"
#include "pricing/branch_and_price.hpp"

namespace geocut::convex_partition {

/// A column for each empty convex polygon; its shape is its corners. Row number e balances the polygons on both sides
/// of the edge e, or asks for one along the border. That equals the thesis's wedge rows, with far fewer entries.
/// A decision says whether an edge is drawn.
class PolygonModel : public pricing::Formulation, public pricing::Pricer {
 public:
  enum class Degrees { none, as_cuts, at_once };
  /// A chord of the hull is in no optimal partition: without it the two polygons along it are one.
  enum class Chords { allowed, barred };

  PolygonModel(const ConvexInstance& instance, Degrees degrees, Chords chords, Run& run);

  [[nodiscard]] pricing::Ranges rows(const pricing::Decisions& /*decisions*/) const override { return rows_; }
  [[nodiscard]] pricing::Column column(const pricing::Shape& corners) const override;
  [[nodiscard]] bool allows(const pricing::Shape& corners, pricing::Decision decision) const override;
  [[nodiscard]] int most_columns(double cost) const override;
  bool separate(const pricing::Mixture& mixture) override;
  std::optional<pricing::Decision> question(const pricing::Mixture& mixture) override;
  void offer(const pricing::Shapes& solution) override;

  void decide(const pricing::Decisions& decisions) override;
  std::vector<pricing::Priced> price(const pricing::Prices& prices) override;
  void centre(std::vector<double>& duals, const std::vector<bool>& in_use) override;
  bool list(const pricing::Prices& prices, double most,
            const std::function<bool(const pricing::Shape&)>& visit) override;

  [[nodiscard]] const geometry::Edges& edges() const { return edges_; }
  /// How far each edge is drawn.
  [[nodiscard]] std::vector<double> edge_values(const pricing::Mixture& mixture) const;
  [[nodiscard]] pricing::Shapes shapes_of(const IntLists& faces) const;
  [[nodiscard]] pricing::Shapes triangles() const;

  /// The point whose degree a row past the edges' counts.
  [[nodiscard]] int point_of(int row) const {
    return static_cast<int>(std::ranges::find(degree_rows_, row) - degree_rows_.begin());
  }

 protected:
  const ConvexInstance& instance_;
  Run& run_;

 private:
  template <class Visit>
  void each_entry(geometry::Side side, Visit visit) const;
  void add_degree_row(int point);
  [[nodiscard]] const Square<double>& side_weights(const pricing::Prices& prices);

  geometry::Edges edges_;
  geometry::EmptyPolygons polygons_;
  Degrees degrees_;
  Chords chords_;
  pricing::Ranges rows_;
  IntList degree_rows_;  ///< by point, or -1
  geometry::Sides barred_;
  geometry::Sides long_sides_;  ///< those that pass through a point, the shortest first
  Square<double> weights_;
  Square<float> lightest_;
};

/// With all that `auto` knows about rows and branching.
class StrongModel : public PolygonModel {
 public:
  StrongModel(const ConvexInstance& instance, Run& run)
      : PolygonModel(instance, Degrees::at_once, Chords::barred, run) {}

  /// The options' settings, for a search that has `run`'s threads.
  [[nodiscard]] pricing::Settings settings() const;

  std::optional<pricing::Decision> question(const pricing::Mixture& mixture) override;
  std::vector<pricing::Question> alternatives(const pricing::Mixture& mixture) override;
};

}  // namespace geocut::convex_partition
