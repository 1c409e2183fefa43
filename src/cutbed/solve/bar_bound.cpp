// The bar relaxation, which slices the plate and the pieces into strips of unit width and solves a
// one-dimensional knapsack problem for each strip of the plate. Here the defects break the strips,
// and rows and columns are combined by Lagrangian decomposition.
//
// Each piece's value is split into three parts: a Lagrange multiplier for the limit on its copies,
// a profit in the rows that it crosses, and a profit in the columns. Subgradient optimisation looks
// for the split with the smallest bound.
#include "cutbed/solve/bar_bound.hpp"

#include <algorithm>

#include "cutbed/solve/bar_knapsacks.hpp"
#include "cutbed/solve/subgradient.hpp"
#include "cutbed/solve/tuning.hpp"
#include "cutbed/solve/value_scale.hpp"

namespace cutbed {

void bound_by_bars(const CuttingProblem& problem, Incumbent& best, Budget& budget) {
    const std::vector<ItemType>& items = problem.instance.items;
    const std::vector<OrientedItem>& oriented_items = problem.oriented_items;

    if (oriented_items.size() > tuning::bar_max_items) {
        return;
    }
    const BarKnapsacks rows(problem, BarKnapsacks::Direction::rows, budget);
    const BarKnapsacks columns(problem, BarKnapsacks::Direction::columns, budget);
    const ValueScale scale(problem);

    // The multipliers for the types' copies come first, and then each oriented item's share for the
    // rows.
    SubgradientSearch search{
        .start = Multipliers(items.size()),
        .values = scale.scaled_values(items),
        .target = scale.scaled(best.next_value()),
        .iterations = std::min(tuning::bar_max_iterations,
                               tuning::bar_max_steps / (rows.steps() + columns.steps()))};
    for (const OrientedItem& item : oriented_items) {
        search.start.push_back(0.5);
        search.values.push_back(scale.scaled(item.value));
    }

    minimize_bound(search, [&](const Multipliers& relative_multipliers) {
        RelaxedOptimum optimum{.subgradient = std::vector<double>(relative_multipliers.size())};
        std::vector<Value> multipliers;
        for (std::size_t type = 0; type < items.size(); ++type) {
            multipliers.push_back(share_of(search.values[type], relative_multipliers[type]));
            optimum.bound += WideValue(multipliers[type]) * items[type].copies;
            optimum.subgradient[type] = static_cast<double>(items[type].copies);
        }
        std::vector<Value> row_profits;
        std::vector<Value> column_profits;
        for (std::size_t i = 0; i < oriented_items.size(); ++i) {
            const auto type = static_cast<std::size_t>(oriented_items[i].type);
            const Value value = search.values[type];
            const Value profit = value - multipliers[type];
            const Value in_rows =
                share_of(value, relative_multipliers[items.size() + i]) - multipliers[type] / 2;
            row_profits.push_back(std::clamp<Value>(in_rows, 0, profit));
            column_profits.push_back(profit - row_profits.back());
        }

        const auto in_rows = rows.fill(row_profits, budget);
        const auto in_columns = columns.fill(column_profits, budget);
        optimum.bound += in_rows.value + in_columns.value;
        best.bound_all_patterns(scale.unscaled(optimum.bound));
        for (std::size_t i = 0; i < oriented_items.size(); ++i) {
            optimum.subgradient[static_cast<std::size_t>(oriented_items[i].type)] -=
                (in_rows.pieces[i] + in_columns.pieces[i]) / 2;
            optimum.subgradient[items.size() + i] = in_rows.pieces[i] - in_columns.pieces[i];
        }
        return optimum;
    });
}

}  // namespace cutbed
