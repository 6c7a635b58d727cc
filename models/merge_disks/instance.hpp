#pragma once

#include "base/lists.hpp"
#include "places/places.hpp"
#include "verifiers.hpp"

namespace geocut::merge_disks {

enum class MergeOrder { nearest, relaxed };

/// For each disk the kept one that it joins; a kept disk names itself.
using Owners = IntList;
constexpr int no_owner = -1;

/// Every place is a disk.
class MergeInstance final : public Instance {
 public:
  explicit MergeInstance(Places read) : places(std::move(read)) {}

  [[nodiscard]] double verify(const Json& solution) const override { return question().objective(solution); }
  [[nodiscard]] verifier::MergeDisks question() const {
    return {disks, places.rows, places.table.size(), order == MergeOrder::relaxed};
  }
  [[nodiscard]] std::string draw(const Json& solution) const override;
  [[nodiscard]] std::string write(const std::string& option, const std::string& path,
                                  const Json& solution) const override;
  [[nodiscard]] Words remarks(const Result& result) const override;

  [[nodiscard]] Decimal final_radius(int kept, const IntList& members) const;
  [[nodiscard]] int row_of(int disk) const { return number(places.rows[disk]); }

  Places places;
  std::vector<geometry::Disk> disks;
  MergeOrder order = MergeOrder::nearest;
};

std::unique_ptr<Instance> read(const std::string& path, const Options& options);

/// Counts the disks that name themselves.
int kept_count(const Owners& owners);
/// Offers the assignment if it is complete and keeps more than the best so far.
void offer(const MergeInstance& instance, const Owners& owners, Run& run);
void prove_no_assignment(Run& run);

}  // namespace geocut::merge_disks
