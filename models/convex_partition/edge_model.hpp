#pragma once

#include "benders/driver.hpp"
#include "geometry/edges.hpp"
#include "instance.hpp"

namespace geocut::convex_partition {

enum class Crossings { held_back, at_once };

/// BASIC, model 2.1 of Sapucaia (2022), over some of the edges, with its objective in faces.
class EdgeModel : public benders::Decomposition {
 public:
  /// `allowed` is sorted and has the hull's border.
  EdgeModel(const ConvexInstance& instance, const geometry::Edges& edges, IntList allowed, Crossings crossings,
            Run& run);

  [[nodiscard]] milp::Model master() override;
  milp::Rows check(milp::Point candidate) override;
  milp::Rows separate(milp::Point fractional) override;
  [[nodiscard]] bool uses_fractional_points() const override { return crossings_ == Crossings::held_back; }

 protected:
  /// Takes the edges of a convex partition, and offers it.
  virtual void accept(const IntList& chosen);

 private:
  void add_rows_around(int point, milp::Model& model) const;

  const ConvexInstance& instance_;
  const geometry::Edges& edges_;
  IntList allowed_;
  Crossings crossings_;
  Run& run_;
};

/// Whether a heuristic is the whole method, or only helps an exact one and must be brief.
enum class Use { alone, beside_a_search };

/// Offers the best partition that has only edges of the triangulation and, with the option `flips`, their flips.
void solve_within(const ConvexInstance& instance, const geometry::Edges& edges, IntList triangulation, Run& run,
                  Use use);

}  // namespace geocut::convex_partition
