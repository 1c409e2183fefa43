#include "cutbed/solve/nonguillotine/relaxations.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "cutbed/solve/nonguillotine/staircase_solver.hpp"
#include "cutbed/solve/tuning.hpp"

namespace cutbed {
namespace {

/// A unit in which the plate has at most about this many placements, and a grid.
Length coarse_unit(const CuttingProblem& problem, std::size_t placements) {
    const auto points = static_cast<Area>(
        std::min(placements / problem.oriented_items.size(), tuning::grid_max_points / 2) + 1);
    const Size plate = problem.instance.plate;
    const Area cell = plate.area() / points;
    return 1 + std::max(static_cast<Length>(std::sqrt(static_cast<double>(cell))),
                        std::max(plate.length, plate.width) / Length{tuning::grid_max_positions});
}

/// Divides all lengths by the unit. The sides of the items and the far edges of the defects are
/// first increased by `excess`, which is 0 to round down and `unit - 1` to round up.
Instance in_units(Instance instance, Length unit, Length excess) {
    const Size plate{instance.plate.length / unit, instance.plate.width / unit};
    instance.plate = plate;
    for (ItemType& item : instance.items) {
        item.length = (item.length + excess) / unit;
        item.width = (item.width + excess) / unit;
    }
    for (auto& [x, y, length, width] : instance.defects) {
        length = std::min((x + length + excess) / unit, plate.length) - x / unit;
        width = std::min((y + width + excess) / unit, plate.width) - y / unit;
        x /= unit;
        y /= unit;
    }
    std::erase_if(instance.defects,
                  [](const Defect& defect) { return defect.length == 0 || defect.width == 0; });
    return instance;
}

}  // namespace

void bound_in_coarse_units(const CuttingProblem& problem, Incumbent& best, Budget& budget) {
    const Length unit = coarse_unit(problem, tuning::coarse_bound_placements);
    const AuxiliarySearch search{in_units(problem.instance, unit, 0),
                                 {},
                                 tuning::grid_max_placements,
                                 tuning::coarse_max_steps};
    // Rounding adds too much room if the items are only a few units long.
    if (std::ranges::all_of(search.instance.items, [](const ItemType& item) {
            return std::min(item.length, item.width) >= tuning::coarse_min_side;
        })) {
        search_auxiliary(search, budget.fork(),
                         [&](const Pattern& /*pattern*/, const WideValue& bound) {
                             best.bound_all_patterns(bound);
                         });
    }
}

void search_in_coarse_units(const CuttingProblem& problem, Incumbent& best, Budget& budget) {
    const Length unit = coarse_unit(problem, tuning::coarse_search_placements);
    const AuxiliarySearch search{in_units(problem.instance, unit, unit - 1),
                                 {},
                                 tuning::grid_max_placements,
                                 tuning::coarse_max_steps};
    search_auxiliary(search, budget.fork(), [&](Pattern pattern, const WideValue& /*bound*/) {
        for (Piece& piece : pattern) {
            const ItemType& item = problem.item(piece.type);
            const bool is_rotated =
                piece.length != search.instance.items[static_cast<std::size_t>(piece.type)].length;
            piece = {piece.type, piece.x * unit, piece.y * unit,
                     is_rotated ? item.width : item.length, is_rotated ? item.length : item.width};
        }
        best.offer(std::move(pattern));
    });
}

}  // namespace cutbed
