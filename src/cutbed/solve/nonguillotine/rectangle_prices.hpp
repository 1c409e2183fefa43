// The prices of the position model's LP, for any rectangle of the plate and not only for those on
// the grid. They bound every kind of pattern, so a search over guillotine cuts can prune with them.
// docs/methods/non-guillotine.md has the proof.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "cutbed/solve/incumbent.hpp"
#include "cutbed/solve/nonguillotine/prices.hpp"
#include "cutbed/solve/positions.hpp"
#include "cutbed/solve/subgradient.hpp"
#include "cutbed/solve/unconstrained/box.hpp"

namespace cutbed {

class RectanglePrices {
public:
    /// The copies must be limited, so that the grid has every item.
    RectanglePrices(const CuttingProblem& problem, const Grid& grid, const Prices& prices,
                    Budget& budget);

    /// The weights of the pieces in the rectangle add up to no more than this, on the ValueScale.
    Value of(const Box& rectangle) const {
        return sums_.within(cells_of(rectangle, 0), cells_of(rectangle, 1));
    }

    /// The LP's multipliers. With them, a reduced profit exceeds its weight only through rounding.
    Multipliers multipliers() const;

    /// The most by which the profits of a set of copies can exceed its weights.
    Value max_excess(const Instance& instance, const std::vector<Value>& profits) const;

private:
    CellRange cells_of(const Box& rectangle, AxisIndex axis) const {
        return {static_cast<LineIndex>(thresholds_[axis].index_at_most(rectangle.low[axis])),
                static_cast<LineIndex>(thresholds_[axis].index_at_most(rectangle.high[axis]))};
    }

    std::array<Positions, 2> thresholds_;
    CellSums<Value> sums_;
    std::vector<PricedType> types_;
};

/// Solves the LP approximately, and reports its bounds to the incumbent. Returns nothing if the
/// grid would be too large, or if the LP does not lower the incumbent's bound. The result's memory
/// stays charged to `budget`.
std::optional<RectanglePrices> price_rectangles(const CuttingProblem& problem, Incumbent& best,
                                                Budget& budget);

}  // namespace cutbed
