#include "cutbed/solve/constrained/interleaved_searches.hpp"

#include <cstdint>
#include <optional>

#include "cutbed/solve/constrained/alternating_search.hpp"
#include "cutbed/solve/constrained/pareto_search.hpp"
#include "cutbed/solve/constrained/subtree_search.hpp"

namespace cutbed {

void interleave_searches(const CuttingProblem& problem, const Multipliers& multipliers,
                         const RectanglePrices* prices, tuning::TurnShares shares, Incumbent& best,
                         Budget& budget) {
    const bool has_small_table = has_few_normal_positions(problem, budget.fork());
    AlternatingSearch beams(problem, multipliers, best, budget);
    SubtreeSearch subtrees(problem, best, budget);
    std::optional<ParetoSearch> pareto;
    for (bool can_help = true; can_help && best.has_guillotine_gap();) {
        const std::uint64_t before = budget.steps();
        can_help = beams.run_round(no_step_limit);
        const std::uint64_t round = budget.steps() - before;
        if (beams.is_exact() || !best.has_guillotine_gap()) {
            continue;
        }
        subtrees.run_until(budget.steps() + round * shares.subtree / shares.beam);
        if (!pareto && (has_small_table || round > tuning::pareto_large_table_steps)) {
            pareto.emplace(problem, multipliers, best, budget, prices);
        }
        if (pareto) {
            pareto->run_until(budget.steps() + round * shares.pareto / shares.beam);
        }
    }
    if (best.has_guillotine_gap()) {
        if (!pareto) {
            pareto.emplace(problem, multipliers, best, budget, prices);
        }
        pareto->run_until(no_step_limit);
    }
}

}  // namespace cutbed
