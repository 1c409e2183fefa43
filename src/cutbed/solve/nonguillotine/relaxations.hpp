// Uses the staircase solver on a problem that it cannot solve as it stands. Each function solves a
// relaxation, which gives a bound, or a restriction, which gives patterns.
#pragma once

#include "cutbed/solve/budget.hpp"
#include "cutbed/solve/incumbent.hpp"

namespace cutbed {

/// Measures a plate whose grid is too large in coarser units, and rounds every coordinate down.
/// Whatever fitted then still fits.
void bound_in_coarse_units(const CuttingProblem& problem, Incumbent& best, Budget& budget);

/// Measures such a plate in coarser units, and rounds the items and the defects outwards. Whatever
/// fits then fitted before.
void search_in_coarse_units(const CuttingProblem& problem, Incumbent& best, Budget& budget);

}  // namespace cutbed
