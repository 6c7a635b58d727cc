#pragma once

#include <unordered_map>

#include "instance.hpp"

namespace geocut::symbol_map {

/// All the border of one disk that has the same other disks over it. It is visible if its disk is on top of its face.
struct Arc {
  int disk;
  int face;  ///< the one just inside it
  double length;
};

/// Sorted sets of disks, each kept once.
class FaceTable {
 public:
  /// The set's number.
  int add(const IntList& face);
  /// The number of a face without one of its disks, or -1.
  [[nodiscard]] int without(int face, int disk) const;

  [[nodiscard]] int size() const { return length(faces_); }
  [[nodiscard]] const IntList& operator[](int face) const { return faces_[face]; }
  [[nodiscard]] const IntLists& all() const { return faces_; }

 private:
  IntLists faces_;
  std::vector<std::uint64_t> hashes_;
  std::unordered_multimap<std::uint64_t, int> by_hash_;
};

/// A map, or a part of it that can be solved alone. Identical disks are one disk here: putting them next to each other,
/// at the place of the upper one, hides nothing more.
struct Piece {
  IntList disks;  ///< their numbers in the piece that this one was cut from; in the whole map, in the instance
  IntList copies;
  FaceTable faces;
  std::vector<Arc> arcs;        ///< those with a disk over them; lengths are of one copy
  std::vector<double> exposed;  ///< for each disk, the border with no disk over it
  IntLists holders;             ///< for each disk, those that hold all of it
  graph::Graph overlaps;
  IntLists arcs_of;
  long face_entries = 0;

  [[nodiscard]] int size() const { return length(disks); }
  /// Whether a walk over all disks of all faces takes long.
  [[nodiscard]] bool is_deep() const { return face_entries > 3'000'000; }
  [[nodiscard]] double worth(const Arc& arc) const { return arc.length * copies[arc.disk]; }
  /// The least visible border of a disk, or the total of the visible arcs, which leaves out the exposed border.
  [[nodiscard]] double value(const Layering& layering, Objective objective) const;
  [[nodiscard]] double value(const std::function<bool(int)>& arc_is_visible, Objective objective) const;
  /// What no drawing exceeds: a face shows at most one of its arcs, and a disk at most its whole border.
  [[nodiscard]] double simple_bound(Objective objective) const;

  /// The sorted `members` as if there were no other disks, with only the given arcs.
  [[nodiscard]] Piece part(const IntList& members, const IntList& with_arcs) const;
  [[nodiscard]] Piece part(const IntList& members) const;
  /// Adds the faces that lie only outside arcs, and fills in the last three members.
  void index();
};

/// The instance's arrangement, with disks numbered from the largest to the smallest.
struct Map {
  Map(const MapInstance& source, Run& run);

  /// Offers a drawing of `whole`.
  void offer(const Layering& layering, Run& run) const;
  void offer(const Order& order, Run& run) const { offer(layering_of(order, whole.overlaps), run); }
  /// Whether the steps on it take long enough for a time limit to fall between them.
  [[nodiscard]] bool is_large() const { return whole.arcs.size() > 20'000; }

  const MapInstance& instance;
  IntLists twins;  ///< for each disk of `whole`, the instance's disks that it stands for
  Piece whole;
};

}  // namespace geocut::symbol_map
