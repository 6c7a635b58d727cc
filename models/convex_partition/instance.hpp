#pragma once

#include "places/sites.hpp"
#include "verifiers.hpp"

namespace geocut::convex_partition {

/// Methods work on the distinct points; a repeated row stands for the first at its position.
class ConvexInstance final : public Instance {
 public:
  explicit ConvexInstance(Places read) : places(std::move(read)), sites(places.points) {}

  [[nodiscard]] double verify(const Json& solution) const override { return question().objective(solution); }
  [[nodiscard]] verifier::ConvexPartition question() const { return {places.points, places.rows}; }
  [[nodiscard]] std::string draw(const Json& solution) const override;
  [[nodiscard]] std::string write(const std::string& option, const std::string& path,
                                  const Json& solution) const override;

  /// Offers the faces, each with every point of its border, if they are fewer than the best so far.
  void offer(const IntLists& faces, Run& run) const;

  Places places;
  Sites sites;

 private:
  /// In the format of the CG:SHOP 2020 challenge.
  [[nodiscard]] std::string challenge_text(const IntLists& polygons) const;
};

std::unique_ptr<Instance> read(const std::string& path, const Options& options);

}  // namespace geocut::convex_partition
