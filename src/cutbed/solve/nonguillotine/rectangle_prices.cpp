#include "cutbed/solve/nonguillotine/rectangle_prices.hpp"

#include <algorithm>
#include <utility>

#include "cutbed/solve/nonguillotine/position_lp.hpp"
#include "cutbed/solve/tuning.hpp"
#include "cutbed/solve/value_scale.hpp"
#include "cutbed/support/ranges.hpp"

namespace cutbed {

RectanglePrices::RectanglePrices(const CuttingProblem& problem, const Grid& grid,
                                 const Prices& prices, Budget& budget)
    : thresholds_{Positions(line_thresholds(problem.instance, grid, true, budget)),
                  Positions(line_thresholds(problem.instance, grid, false, budget))},
      sums_(grid, prices.cells),
      types_(prices.types) {
    budget.charge<Value>(grid.points());
}

Multipliers RectanglePrices::multipliers() const {
    return transformed(types_, [](const PricedType& type) {
        return static_cast<double>(type.multiplier()) / static_cast<double>(type.value);
    });
}

Value RectanglePrices::max_excess(const Instance& instance,
                                  const std::vector<Value>& profits) const {
    WideValue excess = 0;
    for (std::size_t type = 0; type < types_.size(); ++type) {
        excess += WideValue(std::max<Value>(profits[type] - types_[type].weight, 0)) *
                  instance.items[type].copies;
    }
    return static_cast<Value>(std::min(excess, WideValue(ValueScale::above_any_pattern)));
}

std::optional<RectanglePrices> price_rectangles(const CuttingProblem& problem, Incumbent& best,
                                                Budget& budget) {
    Budget scratch = budget.fork();
    const std::optional<Grid> grid = make_grid(problem, tuning::pricing_max_placements, scratch);
    if (!grid) {
        return std::nullopt;
    }
    PositionLp lp(problem, *grid, scratch);
    scratch.charge<Value>(3 * grid->points());
    const WideValue known_bound = best.bound();
    const ValueScale scale(problem);
    Prices lowest{.bound = ValueScale::above_any_pattern};
    const std::uint64_t last_step = budget.steps() + tuning::pricing_max_steps;
    while (lp.restarts() < tuning::pricing_max_restarts && budget.steps() < last_step &&
           !best.is_optimal()) {
        if (Prices prices = lp.next_prices(); prices.bound < lowest.bound) {
            lowest = std::move(prices);
            best.bound_all_patterns(scale.unscaled(lowest.bound));
        }
    }
    if (scale.unscaled(lowest.bound) >= known_bound) {
        return std::nullopt;
    }
    return RectanglePrices(problem, *grid, lowest, budget);
}

}  // namespace cutbed
