// The LP relaxation of the position model of Beasley (1985). It has a variable for each placement,
// a constraint for each cell, and one for each limit on copies. Its dual gives each cell a price.
//
// Here each cell also has a variable for its waste, and the dual variables are potentials: a grid
// point's potential is the sum of the prices below it and to its left. A rectangle's price is then
// a difference of four potentials, so every column of the matrix has four entries for the grid.
//
// The LP is solved approximately by the primal-dual hybrid gradient method (PDHG) of Chambolle and
// Pock (2011) with diagonal steps, in the Halpern form of Lu and Yang (2024). Unlike theirs, this
// version iterates only on a working set of placements, as column generation does.
//
// No bound depends on the accuracy of this file: prices.hpp makes one from any prices.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "cutbed/solve/nonguillotine/halpern_iterate.hpp"
#include "cutbed/solve/nonguillotine/prices.hpp"

namespace cutbed {

class PositionLp {
public:
    PositionLp(const CuttingProblem& problem, const Grid& grid, Budget& budget);

    /// Continues for at least one restart, and for long enough to be worth an evaluation. Returns
    /// the prices that it has reached, which can be worse than earlier ones.
    Prices next_prices();

    std::size_t restarts() const { return restarts_; }

    /// Changes the dual objective, so that a cell's price counts for more the later a search from
    /// this corner reaches it. The LP has many nearly optimal prices. This selects those that are
    /// low on the regions that remain during the search, which therefore prunes sooner.
    void tilt(Reflection start);

    /// The dual objective of feasible prices. Before any tilt it is their bound.
    double objective(const Prices& prices) const;

    /// The price of each cell, in a unit of the LP's own. The first prices are in proportion to
    /// the cells' coverable areas.
    const std::vector<float>& prices() const { return cell_prices_; }

private:
    /// A rectangle of cells: the index in the grid's tables of its lower left corner, and the
    /// offsets from there to its lower right and its upper left corner.
    struct Corners {
        std::uint32_t first;
        std::uint32_t right;
        std::uint32_t up;
    };

    struct Placement {
        Corners corners;
        std::uint32_t type;
        /// The index among all placements of the grid.
        std::uint32_t id;
        /// The value less the price at the last restart.
        float profit;
    };

    struct Candidate {
        float price_ratio;
        Placement placement;
    };

    Corners corners_of(CellRange columns, CellRange rows) const;
    /// One more than the index of the last cell in the grid's tables.
    std::size_t cell_index_end() const { return grid_.points() - grid_.ys.size() - 1; }
    float price_of(Corners corners) const;

    void advance();
    void drop_unused_placements();
    void add_underpriced_placements();
    void list_candidates(const GridItem& item, std::uint32_t first_id,
                         std::vector<Candidate>& candidates, Budget& budget) const;
    void update_cell_prices();
    void restart();
    void step_primal(float pull);
    void step_dual(float pull);
    void adapt_primal_weight();

    const CuttingProblem& problem_;
    const Grid& grid_;
    Budget& budget_;
    /// For each type, its value in the LP's unit and its copies. The second list is empty if
    /// the copies are unlimited.
    std::vector<float> values_;
    std::vector<float> copies_;
    /// The right-hand side of each cell's constraint. It is 0 if no placement covers the cell, and
    /// otherwise 1 until the LP is tilted.
    std::vector<float> capacities_;

    std::vector<Placement> working_set_;
    std::vector<bool> is_working_;
    /// The potentials and the cells' prices at the last restart. A potential is far larger than the
    /// differences that matter, so only its change since then is a float.
    std::vector<double> potentials_;
    std::vector<float> cell_prices_;

    HalpernIterate placements_;
    HalpernIterate waste_;
    HalpernIterate potential_changes_;
    HalpernIterate multipliers_;

    std::size_t restarts_ = 0;
    std::size_t iterations_;
    /// It multiplies the dual step sizes and divides the primal ones.
    float primal_weight_;
};

}  // namespace cutbed
