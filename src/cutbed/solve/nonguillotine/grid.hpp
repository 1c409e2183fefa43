// The discretisation behind the position model of Beasley (1985): the plate is a grid of cells, and
// a pattern is a set of placements that share no cell. Beasley's lines are the normal positions.
// Here they are raster points (Scheithauer and Terno, 1996), extended to plates with defects.
// docs/methods/non-guillotine.md shows that no pattern is lost.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

#include "cutbed/solve/budget.hpp"
#include "cutbed/solve/cutting_problem.hpp"

namespace cutbed {

/// The index of a grid line on one axis.
using LineIndex = std::uint16_t;

/// The cells from line `begin` up to line `end`.
struct CellRange {
    LineIndex begin = 0;
    LineIndex end = 0;

    std::size_t size() const { return std::size_t{end} - begin; }
};

/// A placement of an item is one of its `columns` together with one of its `rows`. In each list,
/// both ends of the ranges increase strictly.
struct GridItem {
    OrientedItem item;
    std::vector<CellRange> columns;
    std::vector<CellRange> rows;
    /// Whether each placement avoids the defects, at `column * rows.size() + row`.
    std::vector<std::uint8_t> is_feasible;
};

struct Grid {
    /// The coordinates of the lines, in increasing order.
    std::vector<Length> xs;
    std::vector<Length> ys;
    std::vector<GridItem> items;

    /// Tables on the grid have one entry for each crossing of two lines. A cell has the entry of
    /// its lower left corner.
    std::size_t points() const { return xs.size() * ys.size(); }
    std::size_t index(std::size_t x, std::size_t y) const { return x * ys.size() + y; }
    /// The number of placements, feasible or not.
    std::size_t placements() const;
};

/// Returns nothing if there is no item, or if the grid would have more placements than this or
/// exceed a limit of tuning.hpp.
std::optional<Grid> make_grid(const CuttingProblem& problem, std::size_t max_placements,
                              Budget& budget);

/// A coordinate maps to the last line that is at most the first far position from that coordinate
/// on. The image of any feasible piece of one of the grid's items then contains a feasible
/// placement. Returns, for each line of one axis, the lowest coordinate that maps to it.
std::vector<Length> line_thresholds(const Instance& instance, const Grid& grid, bool is_x_axis,
                                    Budget& budget);

/// A reflection of the plate, which lets a search start from any of its four corners.
struct Reflection {
    bool x = false;
    bool y = false;
};

/// The grid of the reflected plate. A reflected coordinate is the negative of the original.
Grid reflected(Grid grid, Reflection reflection);

/// The area of each cell, or 0 if no feasible placement covers it.
std::vector<float> coverable_areas(const Grid& grid, Budget& budget);

/// Adds `amount` to a table at the lower left and the upper right corner of a rectangle, and
/// `other` at the other two. `right` and `up` are the corners' offsets from the first.
template <class Number>
void add_at_corners(Number* first, std::size_t right, std::size_t up, Number amount, Number other) {
    first[0] += amount;
    first[up] += other;
    first[right] += other;
    first[right + up] += amount;
}

/// Replaces each entry of a table by the sum of all that are neither above it nor to its right.
template <class Number>
void take_prefix_sums(const Grid& grid, std::vector<Number>& table) {
    const std::size_t rows = grid.ys.size();
    for (std::size_t column = 0; column < table.size(); column += rows) {
        std::partial_sum(&table[column], &table[column] + rows, &table[column]);
    }
    for (std::size_t point = rows; point < table.size(); ++point) {
        table[point] += table[point - rows];
    }
}

/// The sums of a table on the grid over all rectangles of cells (a summed-area table).
template <class Number>
class CellSums {
public:
    CellSums(const Grid& grid, const std::vector<Number>& cells)
        : stride_(grid.ys.size()), sums_(grid.points()) {
        for (std::size_t x = grid.xs.size() - 1; x-- > 0;) {
            Number column = 0;
            for (std::size_t y = stride_ - 1; y-- > 0;) {
                column += cells[x * stride_ + y];
                sums_[x * stride_ + y] = sums_[(x + 1) * stride_ + y] + column;
            }
        }
    }

    std::size_t top_line() const { return stride_ - 1; }

    /// The sum of all cells to the right of line x and above line y.
    Number beyond(std::size_t x, std::size_t y) const { return sums_[x * stride_ + y]; }

    Number within(CellRange columns, CellRange rows) const {
        return (beyond(columns.begin, rows.begin) - beyond(columns.end, rows.begin)) -
               (beyond(columns.begin, rows.end) - beyond(columns.end, rows.end));
    }

private:
    std::size_t stride_;
    std::vector<Number> sums_;
};

}  // namespace cutbed
