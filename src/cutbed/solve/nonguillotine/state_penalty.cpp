#include "cutbed/solve/nonguillotine/state_penalty.hpp"

#include <algorithm>
#include <vector>

#include "cutbed/solve/tuning.hpp"
#include "cutbed/support/ranges.hpp"

namespace cutbed {
namespace {

Value mean_value(const Prices& prices) {
    return sum_of(prices.types,
                  [&](const PricedType& type) { return type.value / std::ssize(prices.types); });
}

/// The cell that contains the coordinate.
std::size_t cell_at(Length coordinate, const std::vector<Length>& lines) {
    const auto second = lines.begin() + 1;
    return static_cast<std::size_t>(std::upper_bound(second, lines.end(), coordinate) - second);
}

std::vector<std::int32_t> count_centres(const std::vector<Defect>& defects, const Grid& grid,
                                        Reflection reflection, Budget& budget) {
    budget.charge<std::int32_t>(2 * grid.points());
    budget.spend(grid.points() + 20 * defects.size());
    std::vector<std::int32_t> counts(grid.points());
    for (const auto& [x, y, length, width] : defects) {
        const Length centre_x = (reflection.x ? -x - length : x) + length / 2;
        const Length centre_y = (reflection.y ? -y - width : y) + width / 2;
        ++counts[grid.index(cell_at(centre_x, grid.xs), cell_at(centre_y, grid.ys))];
    }
    return counts;
}

}  // namespace

StatePenalty::StatePenalty(const Instance& instance, const Grid& grid, Reflection reflection,
                           const Prices& prices, Value gap, Budget& budget)
    : per_corner_(std::min(mean_value(prices) / tuning::staircase_corner_value_divisor,
                           gap / tuning::staircase_corner_gap_divisor)),
      per_piece_(instance.unlimited_copies ? 0 : per_corner_ / tuning::staircase_piece_divisor),
      per_defect_(std::min(mean_value(prices) / tuning::staircase_defect_value_divisor,
                           gap / std::max<Value>(std::ssize(instance.defects), 1))),
      defects_(grid, count_centres(instance.defects, grid, reflection, budget)) {}

}  // namespace cutbed
