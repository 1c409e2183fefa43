// Dynamic programming over staircases, truncated to a beam. The staircase is the envelope of the
// pieces so far, and its corners are the corner points of Martello, Pisinger and Vigo (2000). They
// search depth-first with an area bound. Here equal states are merged, a piece may move across a
// defect, and the bound is the sum of the LP's prices above the staircase.
// docs/methods/non-guillotine.md has the proofs.
#pragma once

#include <cstddef>
#include <cstdint>

#include "cutbed/solve/incumbent.hpp"
#include "cutbed/solve/nonguillotine/prices.hpp"

namespace cutbed {

struct StaircasePass {
    /// The corner of the plate from which the staircases grow.
    Reflection reflection;
    /// The number of states that each layer keeps.
    std::size_t width = 1;
    /// Ranking the states by their bounds alone gives the lowest upper bound, but worse patterns.
    bool ranks_by_bound = false;
};

struct PassOutcome {
    /// Whether the pass dropped no state that could have beaten the incumbent.
    bool is_exhaustive = false;
    /// How often a move led to a state that its bound did not prune.
    std::uint64_t states_reached = 0;
};

/// Runs one pass, and reports its best pattern and its bound to the incumbent.
PassOutcome search_staircases(const CuttingProblem& problem, const Grid& grid, const Prices& prices,
                              const StaircasePass& pass, Incumbent& best, Budget budget);

}  // namespace cutbed
