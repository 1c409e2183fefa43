#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "cutbed/solve/budget.hpp"
#include "cutbed/solve/cutting_problem.hpp"
#include "cutbed/solve/incumbent.hpp"
#include "cutbed/solve/nonguillotine/rectangle_prices.hpp"
#include "cutbed/solve/nonguillotine/staircase_solver.hpp"
#include "cutbed/solve/subgradient.hpp"

namespace cutbed {

/// What the methods pass on to each other.
struct SolverState {
    SolverState(const CuttingProblem& reduced, Budget& whole)
        : problem(reduced), budget(whole), best(reduced) {}

    const CuttingProblem& problem;
    /// The account for memory that outlives a method.
    Budget& budget;
    Incumbent best;
    /// How many pieces can be built and checked within the memory limit. A greedy method stops
    /// there.
    std::size_t affordable_pieces = max_pieces;
    /// The size of the greedy pattern, which estimates how many pieces a good pattern has.
    std::size_t greedy_pieces = 0;
    /// The best Lagrange multipliers so far for the limits on copies, one for each item type.
    Multipliers multipliers;
    /// Several methods continue it in turn. It is empty until its grid has been made.
    std::optional<StaircaseSolver> staircases;
    bool has_small_grid = false;
    /// The prices for the Pareto search. They are empty unless their LP has lowered the bound.
    std::optional<RectanglePrices> prices;
};

/// One way to improve the incumbent's pattern or its bound.
struct Method {
    std::string_view name;
    /// It may read only the state, so that the sequence of methods is the same on every machine.
    bool (*applies)(const SolverState&);
    /// May throw LimitReached, which ends the solver.
    void (*run)(SolverState&, Budget&);
    /// After this much work the method is stopped, and the next one starts.
    std::uint64_t max_steps = no_step_limit;
};

bool always(const SolverState& state);
/// Whether the copies are limited.
bool is_constrained(const SolverState& state);
/// Whether there are few enough items and pieces for a search to improve the greedy pattern.
bool is_small_enough_to_search(const SolverState& state);

/// Offers the pattern, and throws LimitReached if it stopped at `affordable_pieces`.
void offer_greedy_pattern(SolverState& state, Pattern pattern);
/// Takes the pattern and the bound of an exact solver for guillotine patterns, and throws
/// LimitReached if a limit stopped that solver.
void adopt_guillotine_solution(SolverState& state, Solution exact);

/// The solver runs these in order, until the incumbent is optimal or a limit is reached.
std::span<const Method> solver_methods(const CuttingProblem& problem);

}  // namespace cutbed
