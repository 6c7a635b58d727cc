#pragma once

#include "base/lists.hpp"
#include "places/places.hpp"
#include "verifiers.hpp"

namespace geocut::disk_cover {

/// Points and disks are known by their positions here; only a record uses the files' rows.
class CoverInstance final : public Instance {
 public:
  explicit CoverInstance(Places read) : places(std::move(read)) {}

  [[nodiscard]] double verify(const Json& solution) const override { return question().objective(solution); }
  [[nodiscard]] verifier::DiskCover question() const { return {points, point_rows, disks, disk_rows, colors}; }
  [[nodiscard]] std::string draw(const Json& solution) const override;
  [[nodiscard]] std::string write(const std::string& option, const std::string& path,
                                  const Json& solution) const override;
  [[nodiscard]] std::string cause_of_infeasibility() const override;
  [[nodiscard]] const Places& sites() const { return own_sites ? *own_sites : places; }

  Places places;
  std::optional<Places> own_sites;  ///< where the disks have a file of their own
  std::vector<geometry::Point> points;
  std::vector<RowId> point_rows;
  std::vector<geometry::Disk> disks;
  std::vector<RowId> disk_rows;
  int colors = 3;
  std::optional<io::Column> mast_names;  ///< of the sites, if the picture names the masts
  /// Names a point that no disk reaches, if there is one.
  std::string unreachable;
};

std::unique_ptr<Instance> read(const std::string& path, const Options& options);

using verifier::ColoredDisk;
using Cover = std::vector<ColoredDisk>;

/// Offers the cover to the run if it has fewer disks than the best so far.
void offer(const CoverInstance& instance, const Cover& cover, Run& run);

}  // namespace geocut::disk_cover
