// Lagrangian relaxation of the limits on copies, with multipliers from subgradient optimisation.
// What remains after the relaxation is the unconstrained guillotine problem, so the bounds hold for
// guillotine patterns only. Each bound on the way is passed to the incumbent.
#pragma once

#include "cutbed/solve/budget.hpp"
#include "cutbed/solve/incumbent.hpp"
#include "cutbed/solve/subgradient.hpp"
#include "cutbed/solve/unconstrained/unconstrained.hpp"

namespace cutbed {

/// The optimal multipliers of the LP behind Dantzig's bound, which serve as a starting point.
Multipliers dantzig_multipliers(const CuttingProblem& problem);

/// Subgradient optimisation whose subproblem is the dynamic program for a plate without defects.
/// It is quick, and its work has a fixed limit. Returns the best multipliers.
Multipliers relax_copies_by_table(const CuttingProblem& problem, Multipliers start, Incumbent& best,
                                  Budget& budget);

/// Solves an instance as if its copies were unlimited.
using UnconstrainedMethod = Solution (*)(const Instance&, const Budget&);

/// Subgradient optimisation whose subproblem is the exact unconstrained solver, so it accounts for
/// defects. Each pattern of the subproblem is offered too, without its surplus copies. Given
/// `max_steps`, it stops a subproblem after that much work, and makes only as many iterations as
/// the cost of the first one allows.
Multipliers relax_copies_exactly(const CuttingProblem& problem, Multipliers start, Incumbent& best,
                                 Budget& budget,
                                 UnconstrainedMethod solve_subproblem = solve_unconstrained,
                                 std::uint64_t max_steps = no_step_limit);

}  // namespace cutbed
