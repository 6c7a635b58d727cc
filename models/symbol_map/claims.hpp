#pragma once

#include "assembly.hpp"

namespace geocut::symbol_map {

/// A master's variable that says: this disk is on top of this face.
struct Claim {
  int disk;
  int face;
};

/// The subproblem of the masters whose first variables are claims: is there a drawing in which the chosen ones hold?
class ClaimCheck {
 public:
  ClaimCheck(Task& task, std::vector<Claim> claims);

  /// Offers such a drawing to the task, or returns cuts: of a set of claims that cannot all hold, one must go.
  [[nodiscard]] milp::Rows check(milp::Point candidate) const;
  /// Cycles of claims that the point makes too strongly, each with the next one's disk above it. In a realizable
  /// drawing a cycle must lie in a face.
  [[nodiscard]] IntLists violated_cycles(milp::Point point, Drawing drawing) const;
  /// The cuts from those.
  [[nodiscard]] milp::Rows cycle_cuts(milp::Point point) const;
  /// Cuts from claims that exclude each other, since each one's disk lies in the faces of all.
  [[nodiscard]] milp::Rows clique_cuts(milp::Point point, int threads = 1) const;
  [[nodiscard]] const std::vector<Claim>& all() const { return claims_; }
  /// An order that follows the point's stronger claims.
  [[nodiscard]] Order rounded(milp::Point point) const;

 private:
  /// For each disk, the disks that it is claimed to be above, each with its strongest claim.
  using Supports = std::vector<std::vector<std::pair<int, int>>>;

  [[nodiscard]] Supports supports(milp::Point point, double threshold) const;
  /// The maximal faces among the sorted `disks`, by position.
  [[nodiscard]] IntLists faces_among(const IntList& disks) const;
  /// Orients the pairs of a strong component in `layering`, or returns a cut.
  [[nodiscard]] std::optional<milp::Row> settle(const IntList& tangle, const Supports& supports,
                                                Layering& layering) const;

  Task& task_;
  std::vector<Claim> claims_;
  IntList by_face_size_;
};

/// The claims of a piece's arcs.
std::vector<Claim> arc_claims(const Piece& piece);

}  // namespace geocut::symbol_map
