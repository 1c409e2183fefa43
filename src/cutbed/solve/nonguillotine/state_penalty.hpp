// A layer that is too large keeps the states whose bound less a penalty is highest. The penalty
// estimates the loss that lies ahead of a state and that its bound does not show. It only ranks
// states, so it affects no bound's validity.
#pragma once

#include <algorithm>
#include <cstdint>

#include "cutbed/solve/nonguillotine/prices.hpp"
#include "cutbed/solve/nonguillotine/staircase.hpp"

namespace cutbed {

class StatePenalty {
public:
    /// The grid is the reflected one. `gap` is the distance from the prices' bound to the value
    /// that the search must reach. If it is 0, so is every penalty.
    StatePenalty(const Instance& instance, const Grid& grid, Reflection reflection,
                 const Prices& prices, Value gap, Budget& budget);

    Value of(Staircase staircase, std::uint32_t pieces) const {
        return std::ssize(staircase) * per_corner_ +
               std::min(pieces, max_penalised_pieces) * per_piece_ +
               (per_defect_ == 0 ? 0 : sum_in_region(defects_, staircase) * per_defect_);
    }

private:
    /// This keeps the penalty within 64 bits.
    static constexpr std::uint32_t max_penalised_pieces = 1000;

    /// Simple staircases are easier to complete.
    Value per_corner_;
    /// With limited copies, small pieces are best kept for the end.
    Value per_piece_;
    /// Most waste arises at defects. Without this penalty, the states that have yet to pass a
    /// defect would displace all those that have passed it well.
    Value per_defect_;
    /// Counts the defects' centres.
    CellSums<std::int32_t> defects_;
};

}  // namespace cutbed
