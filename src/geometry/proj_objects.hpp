#pragma once

#include <proj.h>

#include <memory>
#include <optional>

#include "geometry/shapes.hpp"

namespace geocut::geometry {

using ProjContext = std::unique_ptr<PJ_CONTEXT, decltype(&proj_context_destroy)>;
using ProjObject = std::unique_ptr<PJ, decltype(&proj_destroy)>;

inline ProjObject own(PJ* object) { return {object, proj_destroy}; }

/// One that prints nothing and fetches nothing.
inline ProjContext quiet_context() {
  ProjContext context(proj_context_create(), proj_context_destroy);
  proj_log_func(context.get(), nullptr, [](void* /*data*/, int /*level*/, const char* /*message*/) {});
  proj_context_set_enable_network(context.get(), 0);
  return context;
}

inline std::optional<Vec> transformed(const ProjObject& transform, PJ_DIRECTION direction, Vec position) {
  const PJ_XY image = proj_trans(transform.get(), direction, proj_coord(position.x, position.y, 0, 0)).xy;
  const double size = std::abs(image.x) + std::abs(image.y);
  return size <= 1e12 ? std::optional(Vec{image.x, image.y}) : std::nullopt;
}

}  // namespace geocut::geometry
