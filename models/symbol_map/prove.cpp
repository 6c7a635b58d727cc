#include "prove.hpp"

#include "methods.hpp"

namespace geocut::symbol_map {
namespace {

std::string prove_border(const MapInstance& instance, Run& run, double claim) {
  return (instance.objective == Objective::total ? prove_total : prove_least)(instance, run, claim);
}

double check_border(const MapInstance& instance, io::Tokens& body, double claim) {
  return (instance.objective == Objective::total ? check::total_border : check::least_border)(
      instance.disks, checked_drawing(instance), body, claim);
}

}  // namespace

Certifier certifier() { return certifier_of(prove_border, check_border); }

}  // namespace geocut::symbol_map
