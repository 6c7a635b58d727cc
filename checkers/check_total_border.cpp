#include "check_total_border.hpp"

namespace geocut::check {

using namespace proof;

BorderProgramme::BorderProgramme(const Disks& disks, Drawing drawing) : arcs(disks), drawing_(drawing) {
  for (const IntList& face : arcs.faces) {
    first_.push_back(length(costs));
    costs.resize(costs.size() + face.size());
  }
  // All circles together are less than 2^60 units long. Each length is rounded up.
  const Integer radii = std::accumulate(arcs.plane.r.begin(), arcs.plane.r.end(), Integer(0));
  require(radii > 0, "there is no symbol");
  unit = radii * arcs.plane.unit * power_of_two(1 - Arcs::angle_bits);
  for (int disk = 0; disk < arcs.size(); ++disk) {
    for (const auto& [cover, angle] : arcs.angles[disk]) {
      IntList face = cover;
      face.insert(std::ranges::lower_bound(face, disk), disk);
      (cover.empty() ? constant : costs[top(find(face), disk)]) -=
          ceiling_of(Rational(arcs.plane.r[disk] * angle) / (2 * radii)).get_si();
    }
  }
}

int BorderProgramme::find(const IntList& disks) const {
  const auto found = std::ranges::lower_bound(arcs.faces, disks);
  return found != arcs.faces.end() && *found == disks ? static_cast<int>(found - arcs.faces.begin()) : -1;
}

int BorderProgramme::top(int face, int disk) const {
  require(face >= 0 && sorted_contains(arcs.faces[face], disk), "a disk is not over the face");
  return first_[face] + sorted_position(arcs.faces[face], disk);
}

Row BorderProgramme::row(const IntList& key) const {
  const int kind = item(key, 0, cycle + 1);
  const bool is_anywhere = kind == cycle && drawing_ == Drawing::stacking;
  const int face = is_anywhere ? -1 : item(key, 1, length(arcs.faces));
  Row row;
  if (kind == one_top) {
    for (const int disk : arcs.faces[face]) row.terms.push_back({top(face, disk)});
    return {row.terms, 1, true};
  }
  if (kind == inherited) {
    const int part = item(key, 2, length(arcs.faces));
    const int disk = item(key, 3, arcs.size());
    require(std::ranges::includes(arcs.faces[face], arcs.faces[part]), "a face is no part of the other");
    return {{{top(part, disk)}, {top(face, disk), -1}}};
  }
  require(length(key) > 3, "a cycle is too short");
  for (int at = 2; at < length(key); ++at) {
    const int upper = item(key, at, arcs.size());
    const int lower = item(key, at + 1 < length(key) ? at + 1 : 2, arcs.size());
    require(is_anywhere || sorted_contains(arcs.faces[face], upper), "a disk is not over the face");
    row.terms.push_back({top(find({std::min(upper, lower), std::max(upper, lower)}), upper), -1});
  }
  row.side = 1 - length(row.terms);
  return row;
}

double total_border(const Disks& disks, Drawing drawing, io::Tokens& tokens, double claim) {
  return Goal(claim, 0).settled(least_of_programme(BorderProgramme(disks, drawing), tokens));
}

}  // namespace geocut::check
