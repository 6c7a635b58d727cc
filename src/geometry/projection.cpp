#include "geometry/projection.hpp"

#include <fmt/core.h>
#include <geodesic.h>
#include <proj.h>

#include <array>

#include "base/errors.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"

namespace geocut::geometry {
namespace {

using Context = std::unique_ptr<PJ_CONTEXT, decltype(&proj_context_destroy)>;
using Object = std::unique_ptr<PJ, decltype(&proj_destroy)>;

Object own(PJ* object) { return {object, proj_destroy}; }

struct LongitudeSpan {
  double middle;
  double width;
};

/// The shortest stretch of longitudes that holds all places: the complement of the widest gap.
LongitudeSpan longitude_span(const std::vector<LonLat>& places) {
  std::vector<double> longitudes;
  longitudes.reserve(places.size());
  for (const LonLat& place : places) longitudes.push_back(std::remainder(place.lon, 360));
  std::sort(longitudes.begin(), longitudes.end());
  double west = longitudes.front();
  double gap = longitudes.front() + 360 - longitudes.back();
  for (int k = 1; k < length(longitudes); ++k) {
    if (longitudes[k] - longitudes[k - 1] <= gap) continue;
    gap = longitudes[k] - longitudes[k - 1];
    west = longitudes[k];
  }
  return {std::remainder(west + (360 - gap) / 2, 360), 360 - gap};
}

double degrees_between(LonLat a, LonLat b) {
  const double cosine = std::sin(proj_torad(a.lat)) * std::sin(proj_torad(b.lat)) +
                        std::cos(proj_torad(a.lat)) * std::cos(proj_torad(b.lat)) * std::cos(proj_torad(a.lon - b.lon));
  return proj_todeg(std::acos(std::clamp(cosine, -1.0, 1.0)));
}

double farthest(LonLat centre, const std::vector<LonLat>& places) {
  double degrees = 0;
  for (const LonLat& place : places) degrees = std::max(degrees, degrees_between(centre, place));
  return degrees;
}

}  // namespace

std::string default_projection(const std::vector<LonLat>& places, Preserve preserve) {
  const LongitudeSpan span = longitude_span(places);
  const auto [south, north] =
      std::minmax_element(places.begin(), places.end(), [](LonLat a, LonLat b) { return a.lat < b.lat; });
  LonLat centre{span.middle, (south->lat + north->lat) / 2};
  double reach = farthest(centre, places);
  // Places around a pole are centred on it.
  if (const double from_pole = centre.lat > 0 ? 90 - south->lat : 90 + north->lat; from_pole < std::min(reach, 45.0)) {
    centre.lat = centre.lat > 0 ? 90 : -90;
    reach = from_pole;
  }
  if (preserve == Preserve::looks && reach > 60) {
    return fmt::format("+proj=eqearth +lon_0={:.4f} +ellps=WGS84", centre.lon);
  }
  // The stereographic projection keeps circles round, but grows without bound towards the antipode.
  const char* for_distances = reach < 30 ? "stere" : "aeqd";
  return fmt::format("+proj={} +lat_0={:.4f} +lon_0={:.4f} +ellps=WGS84",
                     preserve == Preserve::looks ? "laea" : for_distances, centre.lat, centre.lon);
}

struct Projection::Handles {
  Context context{proj_context_create(), proj_context_destroy};
  Object transform = own(nullptr);
  double input_per_degree = 1;
  double metres_per_unit = 1;

  /// A bare projection needs no look-up in PROJ's database, which takes longer than many a solve.
  bool open_bare(const std::string& definition) {
    for (const char* needs_database : {"units", "to_meter", "type", "towgs84", "nadgrids", "datum", "init", "axis"}) {
      if (definition.find(needs_database) != std::string::npos) return false;
    }
    if (!definition.starts_with("+proj=")) return false;
    transform = own(proj_create(context.get(), definition.c_str()));
    if (!transform || proj_angular_input(transform.get(), PJ_FWD) == 0) return false;
    if (proj_angular_output(transform.get(), PJ_FWD) != 0) return false;
    input_per_degree = proj_torad(1);
    return true;
  }

  void open_system(const std::string& definition) {
    const bool is_proj_string = definition.find("proj=") != std::string::npos;
    const std::string name = to_integer(definition) ? "EPSG:" + definition : definition;
    const Object target = own(proj_create(context.get(), (is_proj_string ? name + " +type=crs" : name).c_str()));
    if (!target)
      throw InputError("projection " + quote(definition) + " is no PROJ string or EPSG code that PROJ knows");
    const Object base =
        own(proj_get_type(target.get()) == PJ_TYPE_BOUND_CRS ? proj_get_source_crs(context.get(), target.get())
                                                             : proj_clone(context.get(), target.get()));
    if (proj_get_type(base.get()) != PJ_TYPE_PROJECTED_CRS) {
      throw InputError("projection " + quote(definition) + " does not map to a plane; take a projected system");
    }
    const Object axes = own(proj_crs_get_coordinate_system(context.get(), base.get()));
    proj_cs_get_axis_info(context.get(), axes.get(), 0, nullptr, nullptr, nullptr, &metres_per_unit, nullptr, nullptr,
                          nullptr);
    const Object source = own(proj_create(context.get(), "EPSG:4326"));
    const Object raw = own(proj_create_crs_to_crs_from_pj(context.get(), source.get(), target.get(), nullptr, nullptr));
    transform = own(raw ? proj_normalize_for_visualization(context.get(), raw.get()) : nullptr);
    if (!transform) throw InputError("projection " + quote(definition) + " cannot be reached from WGS 84");
  }
};

Projection::Projection(const std::string& definition) : definition_(definition), handles_(std::make_unique<Handles>()) {
  proj_log_level(handles_->context.get(), PJ_LOG_NONE);
  proj_context_set_enable_network(handles_->context.get(), 0);
  if (!handles_->open_bare(definition)) handles_->open_system(definition);
}

Projection::~Projection() = default;

std::optional<Vec> Projection::forward(LonLat place) const {
  const double factor = handles_->input_per_degree;
  const PJ_XY image =
      proj_trans(handles_->transform.get(), PJ_FWD, proj_coord(place.lon * factor, place.lat * factor, 0, 0)).xy;
  if (const double size = std::abs(image.x) + std::abs(image.y); !std::isfinite(size) || size > 1e12)
    return std::nullopt;
  return Vec{image.x * handles_->metres_per_unit, image.y * handles_->metres_per_unit};
}

double Projection::scale_error(const std::vector<LonLat>& places) const {
  constexpr double step = 100;
  geod_geodesic earth{};
  geod_init(&earth, 6378137, 1 / 298.257223563);
  std::vector<LonLat> sample;
  for (std::size_t k = 0; k < places.size(); k += 1 + places.size() / 300) sample.push_back(places[k]);
  for (const auto& axis : {Vec{1, 0}, Vec{0, 1}, Vec{1, 1}, Vec{1, -1}}) {
    const auto [low, high] = std::minmax_element(places.begin(), places.end(), [&](LonLat a, LonLat b) {
      return a.lon * axis.x + a.lat * axis.y < b.lon * axis.x + b.lat * axis.y;
    });
    sample.insert(sample.end(), {*low, *high});
  }
  double worst = 0;
  for (const LonLat& place : sample) {
    for (const double azimuth : {0, 45, 90, 135}) {
      LonLat moved;
      geod_direct(&earth, place.lat, place.lon, azimuth, step, &moved.lat, &moved.lon, nullptr);
      const std::optional<Vec> from = forward(place);
      const std::optional<Vec> to = forward(moved);
      if (from && to) worst = std::max(worst, std::abs(std::sqrt(squared_distance(*from, *to)) / step - 1));
    }
  }
  return worst;
}

}  // namespace geocut::geometry
