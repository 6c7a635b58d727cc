#include "piece.hpp"

#include <numbers>

#include "base/memory.hpp"
#include "base/random.hpp"
#include "geometry/circles.hpp"
#include "geometry/point_index.hpp"

namespace geocut::symbol_map {
namespace {

/// A face's hash is the XOR of its disks', so that of a face without one disk takes no time.
std::uint64_t hash_of(int disk) { return Random(disk).next(); }

/// Adds border to a piece, disk by disk, and joins what has the same face.
class ArcCollector {
 public:
  explicit ArcCollector(Piece& piece) : piece_(piece) {}

  void add(int disk, const IntList& face, double border) {
    if (face.size() == 1) {
      piece_.exposed[disk] += border;
      return;
    }
    const int number = piece_.faces.add(face);
    last_arc_.resize(piece_.faces.size(), -1);
    int& arc = last_arc_[number];
    if (arc < 0 || piece_.arcs[arc].disk != disk) {
      arc = length(piece_.arcs);
      piece_.arcs.push_back({disk, number, 0});
    }
    piece_.arcs[arc].length += border;
  }

 private:
  Piece& piece_;
  IntList last_arc_;
};

/// The disks over the circle at angle 0, itself among them.
IntList first_face(int disk, const geometry::Circle& circle) {
  IntList face = circle.holders;
  face.insert(face.end(), circle.open.begin(), circle.open.end());
  face.push_back(disk);
  std::sort(face.begin(), face.end());
  return face;
}

void collect_arcs(int disk, const geometry::Circle& circle, double radius, ArcCollector& collector) {
  IntList face = first_face(disk, circle);
  double angle = 0;
  for (int k = 0; k < length(circle.crossings); ++k) {
    const geometry::Crossing& crossing = circle.crossings[k];
    // The stretch through angle 0 is added whole, at the end.
    if (k > 0 && !crossing.ties_previous) collector.add(disk, face, radius * (crossing.angle - angle));
    const auto place = face.begin() + sorted_position(face, crossing.other);
    crossing.enters ? face.insert(place, crossing.other) : face.erase(place);
    angle = crossing.angle;
  }
  collector.add(disk, face,
                radius * (2 * std::numbers::pi - angle + (circle.crossings.empty() ? 0 : circle.crossings[0].angle)));
}

void refuse_if_too_deep(const std::vector<geometry::Circle>& circles) {
  double entries = 0;
  for (const geometry::Circle& circle : circles) {
    int depth = length(circle.holders) + length(circle.open);
    for (const geometry::Crossing& crossing : circle.crossings) entries += depth += crossing.enters ? 1 : -1;
  }
  require_memory("the symbols' arrangement", entries * 6, "a smaller --max-radius, or --method largest-first");
}

}  // namespace

int FaceTable::add(const IntList& face) {
  std::uint64_t hash = 0;
  for (const int disk : face) hash ^= hash_of(disk);
  for (auto [entry, end] = by_hash_.equal_range(hash); entry != end; ++entry) {
    if (faces_[entry->second] == face) return entry->second;
  }
  by_hash_.emplace(hash, size());
  hashes_.push_back(hash);
  faces_.push_back(face);
  return size() - 1;
}

int FaceTable::without(int face, int disk) const {
  const IntList& larger = faces_[face];
  for (auto [entry, end] = by_hash_.equal_range(hashes_[face] ^ hash_of(disk)); entry != end; ++entry) {
    const IntList& smaller = faces_[entry->second];
    const bool is_subset = std::includes(larger.begin(), larger.end(), smaller.begin(), smaller.end());
    if (is_subset && smaller.size() + 1 == larger.size() && !sorted_contains(smaller, disk)) return entry->second;
  }
  return -1;
}

double Piece::value(const Layering& layering, Objective objective) const {
  // The arcs come disk by disk, so what lies below each disk is marked once.
  IntList below_of(size(), -1);
  int marked = -1;
  const auto is_visible = [&](int number) {
    const Arc& arc = arcs[number];
    if (std::exchange(marked, arc.disk) != arc.disk) {
      for (const int lower : layering[arc.disk]) below_of[lower] = arc.disk;
      below_of[arc.disk] = arc.disk;
    }
    return std::ranges::all_of(faces[arc.face], [&](int other) { return below_of[other] == arc.disk; });
  };
  return value(is_visible, objective);
}

double Piece::value(const std::function<bool(int)>& arc_is_visible, Objective objective) const {
  std::vector<double> visible = exposed;
  double total = 0;
  for (int number = 0; number < length(arcs); ++number) {
    if (!arc_is_visible(number)) continue;
    const Arc& arc = arcs[number];
    visible[arc.disk] += arc.length;
    total += worth(arc);
  }
  return objective == Objective::total ? total : *std::min_element(visible.begin(), visible.end());
}

double Piece::simple_bound(Objective objective) const {
  std::vector<double> border = exposed;
  std::vector<double> best_of_face(faces.size());
  for (const Arc& arc : arcs) {
    border[arc.disk] += arc.length;
    best_of_face[arc.face] = std::max(best_of_face[arc.face], worth(arc));
  }
  return objective == Objective::total ? std::accumulate(best_of_face.begin(), best_of_face.end(), 0.0)
                                       : *std::min_element(border.begin(), border.end());
}

Piece Piece::part(const IntList& members, const IntList& with_arcs) const {
  Piece result{members, pick(copies, members), {}, {}, pick(exposed, members), graph::induced(holders, members), {},
               {}};
  // The members are sorted, and a table over their range is far faster than a hash.
  IntList places(members.back() - members.front() + 1, -1);
  for (int k = 0; k < length(members); ++k) places[members[k] - members.front()] = k;
  const auto position = [&](int disk) {
    return disk < members.front() || disk > members.back() ? -1 : places[disk - members.front()];
  };
  ArcCollector collector(result);
  IntList face;
  for (const int number : with_arcs) {
    const Arc& arc = arcs[number];
    face.clear();
    for (const int disk : faces[arc.face]) {
      if (const int place = position(disk); place >= 0) face.push_back(place);
    }
    collector.add(position(arc.disk), face, arc.length);
  }
  result.index();
  return result;
}

Piece Piece::part(const IntList& members) const {
  IntList their_arcs;
  for (const int disk : members) their_arcs.insert(their_arcs.end(), arcs_of[disk].begin(), arcs_of[disk].end());
  return part(members, their_arcs);
}

void Piece::index() {
  for (const Arc& arc : arcs) {
    if (faces[arc.face].size() == 2 || faces.without(arc.face, arc.disk) >= 0) continue;
    IntList outside = faces[arc.face];
    std::erase(outside, arc.disk);
    faces.add(outside);
  }
  for (const IntList& face : faces.all()) face_entries += length(face);
  arcs_of.assign(size(), {});
  for (int number = 0; number < length(arcs); ++number) arcs_of[arcs[number].disk].push_back(number);
  overlaps.assign(size(), {});
  IntList last_seen_from(size(), -1);
  for (int disk = 0; disk < size(); ++disk) {
    for (const int number : arcs_of[disk]) {
      for (const int other : faces[arcs[number].face]) {
        if (other == disk || std::exchange(last_seen_from[other], disk) == disk) continue;
        overlaps[disk].push_back(other);
        overlaps[other].push_back(disk);
      }
    }
  }
  for (IntList& list : overlaps) sort_unique(list);
}

Map::Map(const MapInstance& source, Run& run) : instance(source) {
  const Timed timed(run.stats(), "geometry_seconds");
  IntList by_size = first_numbers(length(source.disks));
  std::stable_sort(by_size.begin(), by_size.end(), [&](int a, int b) {
    return std::tie(source.disks[b].radius, source.disks[a].centre) <
           std::tie(source.disks[a].radius, source.disks[b].centre);
  });
  for (const int disk : by_size) {
    if (twins.empty() || source.disks[disk] != source.disks[twins.back()[0]]) twins.emplace_back();
    twins.back().push_back(disk);
  }
  for (const IntList& same : twins) {
    whole.disks.push_back(same[0]);
    whole.copies.push_back(length(same));
  }
  const std::vector<geometry::Disk> disks = pick(source.disks, whole.disks);
  const std::vector<geometry::Circle> circles =
      geometry::walk_circles(disks, geometry::overlapping_disks(disks, run.deadline()), run.deadline());
  refuse_if_too_deep(circles);
  whole.exposed.resize(disks.size());
  ArcCollector collector(whole);
  for (int disk = 0; disk < length(disks); ++disk) {
    run.deadline().check();
    collect_arcs(disk, circles[disk], disks[disk].radius.approx(), collector);
    whole.holders.push_back(circles[disk].holders);
  }
  whole.index();
  run.stats().keep_sum("arcs", length(whole.arcs));
}

void Map::offer(const Layering& layering, Run& run) const {
  Layering of_instance(instance.disks.size());
  for (int upper = 0; upper < whole.size(); ++upper) {
    IntList below;
    for (const int lower : layering[upper]) below.insert(below.end(), twins[lower].begin(), twins[lower].end());
    for (const int twin : twins[upper]) {
      of_instance[twin] = below;
      std::sort(of_instance[twin].begin(), of_instance[twin].end());
      below.push_back(twin);
    }
  }
  symbol_map::offer(instance, of_instance, run);
}

}  // namespace geocut::symbol_map
