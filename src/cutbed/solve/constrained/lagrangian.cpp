#include "cutbed/solve/constrained/lagrangian.hpp"

#include <algorithm>
#include <utility>

#include "cutbed/solve/constrained/lagrangian_table.hpp"
#include "cutbed/solve/tuning.hpp"
#include "cutbed/solve/unconstrained/unconstrained.hpp"
#include "cutbed/solve/value_scale.hpp"
#include "cutbed/support/ranges.hpp"

namespace cutbed {
namespace {

/// Returns the subgradient: for each item type, the allowed copies minus those in the pattern.
std::vector<double> unused_copies(const CuttingProblem& problem, const Pattern& pattern) {
    std::vector<double> unused;
    for (const ItemType& item : problem.instance.items) {
        unused.push_back(static_cast<double>(item.copies));
    }
    for (const Piece& piece : pattern) {
        unused[static_cast<std::size_t>(piece.type)] -= 1;
    }
    return unused;
}

/// Makes a relaxed pattern feasible by dropping the pieces that exceed their number of copies.
Pattern without_excess_copies(const CuttingProblem& problem, const Pattern& pattern) {
    std::vector<Count> used(problem.instance.items.size());
    Pattern kept;
    for (const Piece& piece : pattern) {
        if (++used[static_cast<std::size_t>(piece.type)] <= problem.item(piece.type).copies) {
            kept.push_back(piece);
        }
    }
    return kept;
}

/// Measures the cost of one subgradient iteration by building its table. The result is positive.
std::uint64_t steps_for_table(const CuttingProblem& problem,
                              const Multipliers& relative_multipliers, Budget budget) {
    const std::uint64_t before = budget.steps();
    const LagrangianTable table(problem, relative_multipliers, budget);
    return budget.steps() - before + 1;
}

}  // namespace

Multipliers dantzig_multipliers(const CuttingProblem& problem) {
    const auto density = [](const ItemType& item) {
        return static_cast<double>(item.value) / static_cast<double>(item.area());
    };
    const std::vector<ItemType>& items = problem.instance.items;
    double critical_density = 0;
    Area remaining_area = problem.usable_area;
    for (auto item = items.begin(); item != items.end() && remaining_area > 0; ++item) {
        critical_density = density(*item);
        remaining_area -= item->copies * item->area();
    }
    Multipliers relative_multipliers;
    for (const ItemType& item : items) {
        relative_multipliers.push_back(std::max(0.0, 1 - critical_density / density(item)));
    }
    return relative_multipliers;
}

Multipliers relax_copies_by_table(const CuttingProblem& problem, Multipliers start, Incumbent& best,
                                  Budget& budget) {
    const Size coarse = CoarseUnits(problem.instance.plate).of(problem.instance.plate);
    const ValueScale scale(problem);
    const std::uint64_t affordable_iterations =
        tuning::lagrangian_table_max_steps / steps_for_table(problem, start, budget.fork());
    const SubgradientSearch search{
        .start = std::move(start),
        .values = scale.scaled_values(problem.instance.items),
        .target = scale.scaled(best.next_value()),
        .iterations = static_cast<Count>(
            std::min(affordable_iterations, tuning::lagrangian_table_max_iterations))};
    return minimize_bound(search, [&](const Multipliers& relative_multipliers) {
        Budget table_budget = budget.fork();
        const LagrangianTable relaxed(problem, relative_multipliers, table_budget);
        const Value bound = relaxed.table().value(coarse) + relaxed.multiplier_sum();
        best.bound_guillotine_patterns(scale.unscaled(bound));
        Pattern pattern;
        relaxed.table().append_pattern(0, 0, coarse, pattern);
        return RelaxedOptimum{bound, unused_copies(problem, pattern)};
    });
}

Multipliers relax_copies_exactly(const CuttingProblem& problem, Multipliers start, Incumbent& best,
                                 Budget& budget, UnconstrainedMethod solve_subproblem,
                                 std::uint64_t max_steps) {
    SubgradientSearch search{.start = std::move(start),
                             .values = transformed(problem.instance.items, &ItemType::value),
                             .target = best.next_value(),
                             .iterations = tuning::lagrangian_exact_iterations};
    Instance subproblem = problem.instance;
    const auto relax = [&](const Multipliers& relative_multipliers) {
        WideValue bound = 0;
        for (std::size_t type = 0; type < relative_multipliers.size(); ++type) {
            const Value multiplier = share_of(search.values[type], relative_multipliers[type]);
            subproblem.items[type].value = search.values[type] - multiplier;
            bound += WideValue(multiplier) * subproblem.items[type].copies;
        }
        const Solution relaxed = solve_subproblem(subproblem, budget.fork(max_steps));
        bound += to_wide(relaxed.upper_bound);
        best.bound_guillotine_patterns(bound);
        if (relaxed.status == Solution::Status::time_limit ||
            relaxed.status == Solution::Status::memory_limit) {
            throw LimitReached(relaxed.status);
        }
        best.offer(without_excess_copies(problem, relaxed.pattern));
        return RelaxedOptimum{bound, unused_copies(problem, relaxed.pattern)};
    };
    if (max_steps != no_step_limit) {
        const std::uint64_t before = budget.steps();
        relax(search.start);
        const std::uint64_t affordable = max_steps / (budget.steps() - before + 1);
        search.iterations =
            affordable < 2 ? 0 : std::min(search.iterations, static_cast<Count>(affordable));
    }
    return minimize_bound(search, relax);
}

}  // namespace cutbed
