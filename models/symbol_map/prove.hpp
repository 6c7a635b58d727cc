#pragma once

#include "checks.hpp"
#include "instance.hpp"

namespace geocut::symbol_map {

inline check::Drawing checked_drawing(const MapInstance& instance) {
  return instance.drawing == Drawing::stacking ? check::Drawing::stacking : check::Drawing::realizable;
}

/// The bodies of certificates, as `Certifier::prove` returns them.
std::string prove_total(const MapInstance& instance, Run& run, double claim);
std::string prove_least(const MapInstance& instance, Run& run, double claim);

}  // namespace geocut::symbol_map
