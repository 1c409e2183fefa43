#include "cutbed/solve/nonguillotine/grid.hpp"

#include <algorithm>
#include <cassert>
#include <set>
#include <utility>

#include "cutbed/solve/tuning.hpp"
#include "cutbed/support/ranges.hpp"

namespace cutbed {
namespace {

static_assert(tuning::grid_max_positions <= UINT16_MAX && tuning::grid_max_items <= UINT16_MAX);

/// The plate, the defects and the items as they appear on one axis.
struct AxisProjection {
    Length extent = 0;
    /// The distinct sides of the items, in increasing order.
    std::vector<Length> sides;
    std::vector<Length> defect_begins;
    std::vector<Length> defect_ends;
};

AxisProjection project(const Instance& instance, const std::vector<OrientedItem>& items,
                       bool is_x_axis) {
    AxisProjection axis{.extent = is_x_axis ? instance.plate.length : instance.plate.width};
    std::set<Length> sides;
    for (const OrientedItem& item : items) {
        sides.insert(is_x_axis ? item.length : item.width);
    }
    axis.sides.assign(sides.begin(), sides.end());
    for (const auto& [x, y, length, width] : instance.defects) {
        axis.defect_begins.push_back(is_x_axis ? x : y);
        axis.defect_ends.push_back(is_x_axis ? x + length : y + width);
    }
    return axis;
}

/// The normal positions from the far side: the plate's end or the beginning of a defect, less any
/// sum of sides. Returns nothing if there are too many.
std::optional<std::vector<Length>> far_positions(const AxisProjection& axis, Budget& budget) {
    std::vector<Length> edges = axis.defect_begins;
    edges.push_back(axis.extent);
    std::ranges::sort(edges);
    // The positions are found in decreasing order, by merging one list for each side.
    std::vector<Length> positions;
    std::vector<std::size_t> next(axis.sides.size());
    while (positions.size() <= tuning::grid_max_positions) {
        budget.spend(2 * next.size());
        const Length last = positions.empty() ? axis.extent + 1 : positions.back();
        while (!edges.empty() && edges.back() >= last) {
            edges.pop_back();
        }
        Length position = edges.empty() ? -1 : edges.back();
        for (std::size_t side = 0; side < next.size() && !positions.empty(); ++side) {
            next[side] += positions[next[side]] - axis.sides[side] == last ? 1U : 0U;
            position = std::max(position, positions[next[side]] - axis.sides[side]);
        }
        if (position < 0) {
            std::ranges::reverse(positions);
            return positions;
        }
        positions.push_back(position);
    }
    return std::nullopt;
}

std::size_t first_at_least(const std::vector<Length>& sorted, Length coordinate) {
    return static_cast<std::size_t>(std::ranges::lower_bound(sorted, coordinate) - sorted.begin());
}

/// The far positions that can be reached from the plate's beginning or a defect's end, by adding
/// sides and rounding up to a far position each time.
std::optional<std::vector<Length>> grid_lines(const AxisProjection& axis, Budget& budget) {
    const std::optional<std::vector<Length>> positions = far_positions(axis, budget);
    if (!positions) {
        return std::nullopt;
    }
    // The last entry absorbs whatever lies beyond the plate.
    std::vector<bool> is_line(positions->size() + 1);
    is_line[0] = is_line[positions->size() - 1] = true;
    for (const Length end : axis.defect_ends) {
        is_line[first_at_least(*positions, end)] = true;
    }
    std::vector<Length> lines;
    for (std::size_t index = 0; index < positions->size(); ++index) {
        if (is_line[index]) {
            budget.spend(8 * axis.sides.size());
            lines.push_back((*positions)[index]);
            for (const Length side : axis.sides) {
                is_line[first_at_least(*positions, lines.back() + side)] = true;
            }
        }
    }
    return lines;
}

/// The minimal ranges of cells that are at least as long as the side.
std::vector<CellRange> ranges_for(Length side, const std::vector<Length>& lines) {
    std::vector<CellRange> ranges;
    std::size_t end = 0;
    for (std::size_t begin = 0; lines[begin] + side <= lines.back(); ++begin) {
        while (lines[end] < lines[begin] + side) {
            ++end;
        }
        if (!ranges.empty() && ranges.back().end == end) {
            ranges.pop_back();
        }
        ranges.push_back({static_cast<LineIndex>(begin), static_cast<LineIndex>(end)});
    }
    return ranges;
}

/// The cells that share more than a point with the interval from `begin` to `end`.
CellRange cells_met(Length begin, Length end, const std::vector<Length>& lines) {
    return {static_cast<LineIndex>(std::max<std::size_t>(first_at_least(lines, begin + 1), 1) - 1),
            static_cast<LineIndex>(first_at_least(lines, end))};
}

void mark_feasible_placements(Grid& grid, const std::vector<Defect>& defects, Budget& budget) {
    std::vector<std::int32_t> is_defective(grid.points());
    for (const auto& [x, y, length, width] : defects) {
        const CellRange columns = cells_met(x, x + length, grid.xs);
        const CellRange rows = cells_met(y, y + width, grid.ys);
        for (std::size_t column = columns.begin; column < columns.end; ++column) {
            budget.spend(1 + rows.size() / 4);
            std::fill_n(&is_defective[grid.index(column, rows.begin)], rows.size(), 1);
        }
    }
    const CellSums defective(grid, is_defective);
    for (GridItem& item : grid.items) {
        budget.spend(item.columns.size() * item.rows.size());
        item.is_feasible.reserve(item.columns.size() * item.rows.size());
        for (const CellRange columns : item.columns) {
            for (const CellRange rows : item.rows) {
                item.is_feasible.push_back(defective.within(columns, rows) == 0 ? 1 : 0);
            }
        }
    }
}

void reflect_lines(std::vector<Length>& lines) {
    std::ranges::reverse(lines);
    std::ranges::transform(lines, lines.begin(), std::negate{});
}

void reflect_ranges(std::vector<CellRange>& ranges, std::size_t lines) {
    std::ranges::reverse(ranges);
    for (CellRange& range : ranges) {
        range = {static_cast<LineIndex>(lines - 1 - range.end),
                 static_cast<LineIndex>(lines - 1 - range.begin)};
    }
}

}  // namespace

std::size_t Grid::placements() const {
    std::size_t count = 0;
    for (const GridItem& item : items) {
        count += item.columns.size() * item.rows.size();
    }
    return count;
}

std::optional<Grid> make_grid(const CuttingProblem& problem, std::size_t max_placements,
                              Budget& budget) {
    const Instance& instance = problem.instance;
    const std::vector<OrientedItem> items =
        instance.unlimited_copies ? undominated(problem.oriented_items) : problem.oriented_items;
    if (items.empty() || items.size() > tuning::grid_max_items) {
        return std::nullopt;
    }
    std::optional<std::vector<Length>> xs = grid_lines(project(instance, items, true), budget);
    std::optional<std::vector<Length>> ys = grid_lines(project(instance, items, false), budget);
    if (!xs || !ys || xs->size() * ys->size() > tuning::grid_max_points) {
        return std::nullopt;
    }
    Grid grid{std::move(*xs), std::move(*ys)};
    std::size_t placements = 0;
    for (const OrientedItem& item : items) {
        grid.items.push_back(
            {item, ranges_for(item.length, grid.xs), ranges_for(item.width, grid.ys)});
        placements += grid.items.back().columns.size() * grid.items.back().rows.size();
        if (placements > max_placements) {
            return std::nullopt;
        }
    }
    budget.charge<std::uint8_t>(placements);
    mark_feasible_placements(grid, instance.defects, budget);
    return grid;
}

std::vector<Length> line_thresholds(const Instance& instance, const Grid& grid, bool is_x_axis,
                                    Budget& budget) {
    const AxisProjection axis =
        project(instance, transformed(grid.items, &GridItem::item), is_x_axis);
    const std::vector<Length> positions = far_positions(axis, budget).value();
    return transformed(is_x_axis ? grid.xs : grid.ys, [&](Length line) {
        const std::size_t index = first_at_least(positions, line);
        return index == 0 ? 0 : positions[index - 1] + 1;
    });
}

std::vector<float> coverable_areas(const Grid& grid, Budget& budget) {
    budget.spend(grid.placements() + 4 * grid.points());
    std::vector<int> covers(grid.points());
    for (const GridItem& item : grid.items) {
        auto is_feasible = item.is_feasible.begin();
        for (const CellRange columns : item.columns) {
            for (const CellRange rows : item.rows) {
                const int count = *is_feasible++;
                add_at_corners(&covers[grid.index(columns.begin, rows.begin)],
                               grid.index(columns.size(), 0), rows.size(), count, -count);
            }
        }
    }
    take_prefix_sums(grid, covers);
    std::vector<float> areas(grid.points());
    for (std::size_t x = 0; x + 1 < grid.xs.size(); ++x) {
        for (std::size_t y = 0; y + 1 < grid.ys.size(); ++y) {
            const Area area = (grid.xs[x + 1] - grid.xs[x]) * (grid.ys[y + 1] - grid.ys[y]);
            areas[grid.index(x, y)] = covers[grid.index(x, y)] > 0 ? static_cast<float>(area) : 0;
        }
    }
    return areas;
}

Grid reflected(Grid grid, Reflection reflection) {
    if (reflection.x) {
        reflect_lines(grid.xs);
    }
    if (reflection.y) {
        reflect_lines(grid.ys);
    }
    for (GridItem& item : grid.items) {
        // Reversing the whole table reflects both axes, and reversing each column reflects y.
        if (reflection.x) {
            reflect_ranges(item.columns, grid.xs.size());
            std::ranges::reverse(item.is_feasible);
        }
        if (reflection.y) {
            reflect_ranges(item.rows, grid.ys.size());
        }
        if (reflection.x != reflection.y) {
            for (auto column = item.is_feasible.begin(); column != item.is_feasible.end();
                 column += std::ssize(item.rows)) {
                std::reverse(column, column + std::ssize(item.rows));
            }
        }
    }
    return grid;
}

}  // namespace cutbed
