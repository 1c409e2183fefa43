// The last method for guillotine patterns with limited copies. The beam and best-first search, the
// subtree search and the Pareto search take turns, so that the solver keeps finding patterns and
// still ends with a proof if its limits allow.
#pragma once

#include "cutbed/solve/budget.hpp"
#include "cutbed/solve/incumbent.hpp"
#include "cutbed/solve/nonguillotine/rectangle_prices.hpp"
#include "cutbed/solve/subgradient.hpp"
#include "cutbed/solve/tuning.hpp"

namespace cutbed {

/// Returns only when the incumbent is optimal. The problem must ask for guillotine patterns.
/// The prices may be null.
void interleave_searches(const CuttingProblem& problem, const Multipliers& multipliers,
                         const RectanglePrices* prices, tuning::TurnShares shares, Incumbent& best,
                         Budget& budget);

}  // namespace cutbed
