// The solver's strategy: which methods run, in which order, and under which conditions.
// docs/methods/solver.md gives the reasons.
#include "cutbed/solve/methods.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "cutbed/model/rules.hpp"
#include "cutbed/solve/bar_bound.hpp"
#include "cutbed/solve/constrained/alternating_search.hpp"
#include "cutbed/solve/constrained/interleaved_searches.hpp"
#include "cutbed/solve/constrained/lagrangian.hpp"
#include "cutbed/solve/constrained/pareto_search.hpp"
#include "cutbed/solve/constrained/subtree_search.hpp"
#include "cutbed/solve/greedy_pattern.hpp"
#include "cutbed/solve/nonguillotine/relaxations.hpp"
#include "cutbed/solve/nonguillotine/set_enumeration.hpp"
#include "cutbed/solve/nonguillotine/windows.hpp"
#include "cutbed/solve/staged/staged_methods.hpp"
#include "cutbed/solve/tuning.hpp"
#include "cutbed/solve/unconstrained/unconstrained.hpp"
#include "cutbed/support/ranges.hpp"

namespace cutbed {
namespace {

bool has_defects(const SolverState& state) {
    return !state.problem.instance.defects.empty();
}

bool needs_constrained_search(const SolverState& state) {
    return is_constrained(state) && is_small_enough_to_search(state) &&
           state.best.has_guillotine_gap();
}

bool needs_constrained_search_around_defects(const SolverState& state) {
    return needs_constrained_search(state) && has_defects(state);
}

bool needs_first_pareto_search(const SolverState& state) {
    return needs_constrained_search_around_defects(state) &&
           state.best.pattern().size() <= tuning::pareto_first_max_pieces;
}

bool needs_unconstrained_search(const SolverState& state) {
    return !is_constrained(state) && state.best.has_guillotine_gap();
}

/// For guillotine patterns, the other bounds are stronger unless they ignore defects or cannot run.
bool needs_bar_relaxation(const SolverState& state) {
    return is_constrained(state) && (has_defects(state) || !is_small_enough_to_search(state));
}

/// The LP drops the guillotine rule, so it is unlikely to beat the relaxation without defects
/// unless the defects explain much of the gap.
bool needs_prices(const SolverState& state) {
    if (!needs_constrained_search_around_defects(state)) {
        return false;
    }
    const double gap =
        1 - to_total(state.best.value()).to_double() / to_total(state.best.bound()).to_double();
    const double defective = 1 - static_cast<double>(state.problem.usable_area) /
                                     static_cast<double>(state.problem.instance.plate.area());
    return defective >= tuning::pricing_min_defect_share * gap;
}

/// The LP accounts for the defects too, and its multipliers are much cheaper.
bool needs_exact_relaxation(const SolverState& state) {
    return needs_constrained_search_around_defects(state) && !state.prices;
}

bool has_few_pieces(const SolverState& state) {
    return state.greedy_pieces <= tuning::staircase_few_pieces;
}

bool has_grid(const SolverState& state) {
    return state.staircases.has_value();
}

bool has_no_grid(const SolverState& state) {
    return !has_grid(state);
}

/// On a small grid, the staircase search finds better patterns sooner.
bool needs_constrained_heuristic(const SolverState& state) {
    return needs_constrained_search(state) && has_no_grid(state);
}

bool may_have_large_grid(const SolverState& state) {
    return has_no_grid(state) && state.greedy_pieces <= tuning::staircase_max_pieces;
}

bool needs_windows(const SolverState& state) {
    const std::size_t pieces = state.best.pattern().size();
    return !state.has_small_grid && pieces > tuning::window_min_pieces &&
           pieces <= tuning::window_max_pattern;
}

bool needs_set_enumeration(const SolverState& state) {
    const auto copies = [](const ItemType& item) { return WideValue(item.copies); };
    return is_constrained(state) && state.best.pattern().size() <= tuning::sets_max_pieces &&
           sum_of(state.problem.instance.items, copies) <= tuning::sets_max_copies;
}

bool needs_coarse_units(const SolverState& state) {
    return has_no_grid(state) && has_few_pieces(state);
}

bool needs_last_unconstrained_search(const SolverState& state) {
    return needs_unconstrained_search(state) && has_no_grid(state);
}

void run_greedy(SolverState& state, Budget& /*budget*/) {
    offer_greedy_pattern(state, greedy_pattern(state.problem, state.affordable_pieces));
}

void run_unconstrained_search(SolverState& state, Budget& budget) {
    adopt_guillotine_solution(state, solve_unconstrained(state.problem.instance, budget));
}

/// Subgradient optimisation aims at the incumbent's value, so it needs a good pattern first.
void run_first_search(SolverState& state, Budget& budget) {
    state.multipliers = dantzig_multipliers(state.problem);
    alternate_searches(state.problem, state.multipliers, tuning::first_search_steps, state.best,
                       budget);
}

/// The more pieces there are, the less likely the exact subproblem that follows is to be solved in
/// time, so the longer this search runs before it.
void run_second_search(SolverState& state, Budget& budget) {
    const std::uint64_t pieces = state.best.pattern().size() + 1;
    alternate_searches(state.problem, state.multipliers,
                       tuning::second_search_steps * pieces * pieces, state.best, budget);
}

void run_last_search(SolverState& state, Budget& budget) {
    alternate_searches(state.problem, state.multipliers, no_step_limit, state.best, budget);
}

/// A pattern of so few pieces leaves most copies unused. Multipliers would then weaken the bounds
/// that the search derives for its subplates, so they are all 0.
void run_first_pareto_search(SolverState& state, Budget& budget) {
    if (has_few_normal_positions(state.problem, budget.fork())) {
        ParetoSearch(state.problem, Multipliers(state.problem.instance.items.size()), state.best,
                     budget)
            .run_until(budget.steps() + tuning::pareto_first_steps);
    }
}

void run_subtree_search(SolverState& state, Budget& budget) {
    const std::uint64_t pieces = state.best.pattern().size();
    const std::uint64_t steps =
        std::min(tuning::subtree_search_steps * pieces * pieces, tuning::subtree_max_search_steps);
    SubtreeSearch(state.problem, state.best, budget).run_until(budget.steps() + steps);
}

tuning::TurnShares turn_shares(const SolverState& state) {
    if (!has_defects(state)) {
        return tuning::turns_without_defects;
    }
    if (state.best.pattern().size() <= tuning::pareto_few_pieces) {
        return tuning::turns_for_few_pieces;
    }
    return state.prices ? tuning::turns_with_prices : tuning::turns_without_prices;
}

void run_interleaved_searches(SolverState& state, Budget& budget) {
    interleave_searches(state.problem, state.multipliers, state.prices ? &*state.prices : nullptr,
                        turn_shares(state), state.best, budget);
}

void run_table_relaxation(SolverState& state, Budget& budget) {
    state.multipliers = relax_copies_by_table(state.problem, state.multipliers, state.best, budget);
}

void run_position_lp(SolverState& state, Budget& /*budget*/) {
    state.prices = price_rectangles(state.problem, state.best, state.budget);
    if (state.prices) {
        state.multipliers = state.prices->multipliers();
    }
}

/// The Pareto search that follows makes better use of the time, unless both the pattern and the
/// plate are large.
void run_exact_relaxation(SolverState& state, Budget& budget) {
    const bool is_brief = state.best.pattern().size() <= tuning::pareto_few_pieces ||
                          has_few_normal_positions(state.problem, budget.fork());
    const std::uint64_t max_steps = is_brief ? tuning::lagrangian_exact_steps : no_step_limit;
    state.multipliers = relax_copies_exactly(state.problem, state.multipliers, state.best, budget,
                                             solve_unconstrained, max_steps);
}

void continue_staircases(SolverState& state, std::uint64_t max_steps) {
    while (state.staircases && state.staircases->advance(max_steps)) {
    }
}

void start_staircases(SolverState& state, std::size_t max_placements) {
    if (std::optional<Grid> grid = make_grid(state.problem, max_placements, state.budget)) {
        state.staircases.emplace(state.problem, std::move(*grid), state.best, state.budget);
    }
}

void run_small_staircases(SolverState& state, Budget& /*budget*/) {
    start_staircases(state, tuning::grid_small_placements);
    state.has_small_grid = has_grid(state);
    continue_staircases(state, tuning::staircase_small_steps);
}

void run_large_staircases(SolverState& state, Budget& /*budget*/) {
    start_staircases(state, tuning::grid_max_placements);
    continue_staircases(state, tuning::staircase_large_steps);
}

void run_last_staircases(SolverState& state, Budget& /*budget*/) {
    continue_staircases(state, no_step_limit);
}

/// Adapts a method that needs only the problem and the incumbent.
template <void (*function)(const CuttingProblem&, Incumbent&, Budget&)>
void run_on_incumbent(SolverState& state, Budget& budget) {
    function(state.problem, state.best, budget);
}

constexpr std::array guillotine_methods{
    Method{"greedy shelves", always, run_greedy},
    Method{"first beam and best-first search", needs_constrained_search, run_first_search},
    Method{"first Pareto search", needs_first_pareto_search, run_first_pareto_search},
    Method{"bar relaxation", needs_bar_relaxation, run_on_incumbent<bound_by_bars>},
    Method{"unconstrained guillotine search", needs_unconstrained_search, run_unconstrained_search},
    Method{"Lagrangian relaxation without defects", needs_constrained_search, run_table_relaxation},
    Method{"LP of the position model", needs_prices, run_position_lp},
    Method{"second beam and best-first search", needs_constrained_search_around_defects,
           run_second_search},
    Method{"subtree search", needs_constrained_search_around_defects, run_subtree_search},
    Method{"Lagrangian relaxation with defects", needs_exact_relaxation, run_exact_relaxation},
    Method{"interleaved searches", needs_constrained_search, run_interleaved_searches},
};

/// The guillotine methods serve as heuristics here, so their work is limited.
constexpr std::array non_guillotine_methods{
    Method{"greedy shelves", always, run_greedy},
    Method{"first beam and best-first search", needs_constrained_search, run_first_search},
    Method{"staircase search on a small grid", has_few_pieces, run_small_staircases},
    Method{"bar relaxation", has_no_grid, run_on_incumbent<bound_by_bars>},
    Method{"unconstrained guillotine search", needs_unconstrained_search, run_unconstrained_search,
           tuning::guillotine_heuristic_steps},
    Method{"Lagrangian relaxation without defects", needs_constrained_heuristic,
           run_table_relaxation},
    Method{"second beam and best-first search", needs_constrained_heuristic, run_last_search,
           tuning::guillotine_heuristic_steps},
    Method{"enumeration of sets", needs_set_enumeration, run_on_incumbent<enumerate_sets>,
           tuning::sets_max_steps},
    Method{"staircase search on a large grid", may_have_large_grid, run_large_staircases},
    Method{"staircase search in coarse units", needs_coarse_units,
           run_on_incumbent<search_in_coarse_units>},
    Method{"large neighbourhood search", needs_windows, run_on_incumbent<improve_windows>,
           tuning::window_total_steps},
    Method{"staircase bound in coarse units", needs_coarse_units,
           run_on_incumbent<bound_in_coarse_units>},
    Method{"last staircase search", has_grid, run_last_staircases},
    Method{"last unconstrained guillotine search", needs_last_unconstrained_search,
           run_unconstrained_search},
    Method{"last beam and best-first search", needs_constrained_heuristic, run_last_search},
};

}  // namespace

bool always(const SolverState& /*state*/) {
    return true;
}

bool is_constrained(const SolverState& state) {
    return !state.problem.instance.unlimited_copies;
}

bool is_small_enough_to_search(const SolverState& state) {
    return std::max(state.problem.oriented_items.size(), state.greedy_pieces) <=
           tuning::search_max_size;
}

void offer_greedy_pattern(SolverState& state, Pattern pattern) {
    const std::size_t pieces = pattern.size();
    state.best.offer(std::move(pattern));
    state.greedy_pieces = state.best.pattern().size();
    if (pieces == state.affordable_pieces) {
        throw LimitReached(pieces == max_pieces ? Solution::Status::piece_limit
                                                : Solution::Status::memory_limit);
    }
}

void adopt_guillotine_solution(SolverState& state, Solution exact) {
    state.best.bound_guillotine_patterns(to_wide(exact.upper_bound));
    state.best.offer(std::move(exact.pattern));
    if (exact.status != Solution::Status::optimal) {
        throw LimitReached(exact.status);
    }
}

std::span<const Method> solver_methods(const CuttingProblem& problem) {
    if (!problem.instance.guillotine) {
        return non_guillotine_methods;
    }
    return restricts_cuts(rules_of(problem.instance)) ? staged_methods() : guillotine_methods;
}

}  // namespace cutbed
