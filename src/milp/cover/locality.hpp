#pragma once

#include "milp/cover/cover.hpp"

namespace geocut::milp {

/// Orders a cover so that neighbouring lines have much the same entries, from its matrix alone. Each column gets a
/// *spot* in a few dimensions: a random one, averaged again and again with those of the columns that it shares a row
/// with. A row's spot is the mean of its columns'. The order is that of the leaves of a tree which halves the spots.
class Locality {
 public:
  using Spot = std::array<float, 8>;

  explicit Locality(const Model& model);

  /// The model's variables.
  [[nodiscard]] IntList column_order() const;
  /// Keeps the rows at these places, in order. The cuts come last, since they are much longer.
  void arrange_rows(Cover& cover, const IntList& places) const;

 private:
  std::vector<Spot> spots_;
};

}  // namespace geocut::milp
