#pragma once

#include "milp/model/model.hpp"

namespace geocut::milp {

/// A *literal* says that a binary variable is 1, or that it is 0. Two literals conflict if a row forbids both, or if
/// one forbids a third literal and the other its opposite. Of literals that all conflict, at most one holds (Atamtürk,
/// Nemhauser and Savelsbergh, 2000). Cgl's generator sees only the conflicts within rows that pack variables.
/// Returns at most `most` violated cuts, the deepest first.
Rows clique_cuts(const Model& model, Point point, int most, const Deadline& deadline);

}  // namespace geocut::milp
