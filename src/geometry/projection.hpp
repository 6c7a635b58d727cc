#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "geometry/system.hpp"

namespace geocut::geometry {

/// What a default projection should keep.
enum class Preserve { distances, looks };

/// A PROJ string of low distortion, centred on the places. Those on both sides of the date line stay together.
std::string default_projection(const std::vector<LonLat>& places, Preserve preserve);

/// From degrees to metres, through PROJ.
class Projection {
 public:
  /// Takes a PROJ string or an EPSG code; throws InputError for anything that is no map projection.
  explicit Projection(const std::string& definition);
  ~Projection();

  [[nodiscard]] const std::string& definition() const { return definition_; }
  /// Nothing for a place that the projection cannot show.
  [[nodiscard]] std::optional<Vec> forward(LonLat place) const;
  [[nodiscard]] std::optional<LonLat> inverse(Vec point) const;
  /// Null for a bare PROJ string.
  [[nodiscard]] const System* system() const;
  /// The largest relative error of a short ground distance, at the extreme places and a sample of the others.
  [[nodiscard]] double scale_error(const std::vector<LonLat>& places) const;

 private:
  struct Handles;
  std::string definition_;
  std::unique_ptr<Handles> handles_;
};

}  // namespace geocut::geometry
