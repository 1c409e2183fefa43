// What the staircase search needs to know about each corner that a staircase can have. A corner's
// quadrant is the part of the grid above it and to its right. Each entry is computed on first use.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "cutbed/solve/nonguillotine/copies_left.hpp"
#include "cutbed/solve/nonguillotine/prices.hpp"
#include "cutbed/solve/nonguillotine/staircase.hpp"

namespace cutbed {

/// A placement in the quadrant of some corner.
struct Move {
    /// The prices between that corner and `end`, plus the type's multiplier, less its value. The
    /// move lowers a state's dual bound by at least this much.
    Value loss;
    /// The placement's upper right corner.
    Corner end;
    LineIndex begin_x;
    /// The index in `Grid::items`.
    std::uint16_t item;
};

class CornerTable {
public:
    /// A range of indices, for `operator[]`.
    struct Range {
        std::uint32_t begin = UINT32_MAX;
        std::uint32_t end = 0;
    };

    /// Leaves out every placement and move that loses more than `max_loss`.
    CornerTable(const Grid& grid, const Prices& prices, const CopiesLeft& copies, Value max_loss,
                Budget& budget);

    /// The sum of the prices in the staircase's region.
    Value price_of(Staircase staircase) const { return sum_in_region(sums_, staircase); }

    /// The Pareto-minimal points of the quadrant at which some placement begins, by increasing x.
    /// The span is valid until the next call.
    std::span<const Corner> minimal_points(Corner corner) {
        Range& range = point_ranges_[index_of(corner)];
        if (range.begin == UINT32_MAX) {
            range = list_minimal_points(corner);
        }
        return {points_.data() + range.begin, points_.data() + range.end};
    }

    /// The undominated moves in the quadrant, by increasing loss.
    Range moves(Corner corner) {
        Range& range = move_ranges_[index_of(corner)];
        if (range.begin == UINT32_MAX) {
            range = list_moves(corner);
        }
        return range;
    }

    const Move& operator[](std::uint32_t index) const { return moves_[index]; }

    /// The mask, for `CopiesLeft`, of the types that have a placement in the quadrant.
    const std::uint32_t* fitting_types(Corner corner) const {
        return fitting_types_.data() + index_of(corner) * copies_.words();
    }

private:
    /// The placements of one item that are feasible and do not lose too much.
    struct Placements {
        /// For each line, the first of the item's columns or rows that does not begin before it.
        std::vector<LineIndex> first_column;
        std::vector<LineIndex> first_row;
        /// For each placement, the first row from its own upwards that is allowed in its column.
        std::vector<LineIndex> next_row;
    };

    std::size_t index_of(Corner corner) const { return grid_.index(x_of(corner), y_of(corner)); }
    Value loss_of(const GridItem& item, CellRange columns, CellRange rows) const;
    Placements enter_placements(const GridItem& item);
    void extend_to_quadrants();
    Range list_minimal_points(Corner corner);
    Range list_moves(Corner corner);
    void add_minimal_placements(std::uint16_t item, Corner corner, std::vector<Move>& moves);
    bool dominates(const Move& a, const Move& b) const;

    const Grid& grid_;
    const Prices& prices_;
    const CopiesLeft& copies_;
    Value max_loss_;
    Budget& budget_;
    CellSums<Value> sums_;
    std::vector<Placements> placements_;
    /// For each point, the lowest line from its own upwards at which a placement begins on the same
    /// vertical line.
    std::vector<LineIndex> next_begin_;
    std::vector<std::uint32_t> fitting_types_;

    std::vector<Range> point_ranges_;
    std::vector<Corner> points_;
    std::vector<Range> move_ranges_;
    std::vector<Move> moves_;
    /// It is kept between calls so that its memory can be reused.
    std::vector<Move> candidates_;
};

}  // namespace cutbed
