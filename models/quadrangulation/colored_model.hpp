#pragma once

#include "places/two_classes.hpp"
#include "pricing/branch_and_price.hpp"
#include "quadrangles.hpp"

namespace geocut::quadrangulation {

/// A column for each quadrangle in each of its two colourings; the shape is the corners and the first one's colour. A
/// row balances both sides of an edge in one colouring, which equals the wedge rows of model 4.2. A quadrangle pays for
/// its share of the wedges around each corner that it flips.
class ColoredModel final : public pricing::Formulation {
 public:
  using Accept = std::function<void(const IntLists& quadrangles)>;

  ColoredModel(const Quadrangles& quadrangles, std::vector<Color> given, Accept accept)
      : quadrangles_(quadrangles),
        edges_(quadrangles.edges),
        given_(std::move(given)),
        accept_(std::move(accept)),
        ranks_(ranks_around(edges_)) {}

  [[nodiscard]] pricing::Ranges rows(const pricing::Decisions& decisions) const override;
  [[nodiscard]] pricing::Column column(const pricing::Shape& shape) const override;
  [[nodiscard]] bool allows(const pricing::Shape& shape, pricing::Decision decision) const override;
  [[nodiscard]] int most_columns(double /*cost*/) const override { return edges_.points().size(); }
  std::optional<pricing::Decision> question(const pricing::Mixture& mixture) override;
  void offer(const pricing::Shapes& solution) override;

  [[nodiscard]] pricing::Shapes shapes() const;
  /// One of a quadrangulation's two colourings flips at most half of the points.
  [[nodiscard]] pricing::Settings bounded(pricing::Settings settings) const;
  /// Whether the quadrangle covers one chosen wedge at its corner number `at`. Each point has one such wedge.
  [[nodiscard]] bool covers_first_wedge(const pricing::Shape& shape, int at) const;
  [[nodiscard]] std::vector<double> edge_values(const pricing::Mixture& mixture) const;

  [[nodiscard]] static Color color_at(const pricing::Shape& shape, int at) {
    return static_cast<Color>((shape[4] + at) % 2);
  }
  [[nodiscard]] static geometry::Side side_at(const pricing::Shape& shape, int at) {
    return {shape[at], shape[(at + 1) % 4]};
  }

 private:
  /// For each edge from a point its place in their turn, counted from the hull's side where there is one.
  static Square<int> ranks_around(const geometry::Edges& edges);
  [[nodiscard]] double share_of_wedges(const pricing::Shape& shape, int at) const;

  const Quadrangles& quadrangles_;
  const geometry::Edges& edges_;
  std::vector<Color> given_;
  Accept accept_;
  Square<int> ranks_;
};

}  // namespace geocut::quadrangulation
