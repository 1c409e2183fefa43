#include "cutbed/solve/nonguillotine/position_lp.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>

#include "cutbed/solve/tuning.hpp"

namespace cutbed {
namespace {

/// The sum of the cells in a rectangle, from the prefix sums at its corners.
template <class Number>
Number corner_difference(const Number* first, std::size_t right, std::size_t up) {
    return (first[right + up] - first[up]) - (first[right] - first[0]);
}

}  // namespace

PositionLp::PositionLp(const CuttingProblem& problem, const Grid& grid, Budget& budget)
    : problem_(problem),
      grid_(grid),
      budget_(budget),
      capacities_(grid.points()),
      iterations_(tuning::lp_first_iterations),
      primal_weight_(tuning::lp_first_primal_weight * static_cast<float>(grid.points())) {
    budget.charge<float>(15 * grid.points() + grid.placements() / 32);
    is_working_.resize(grid.placements());
    potentials_.resize(grid.points());
    cell_prices_.resize(grid.points());
    waste_ = potential_changes_ = HalpernIterate(grid.points());
    multipliers_ = HalpernIterate(problem.instance.items.size());

    // The unit makes the mean price of a cell about 1.
    const auto points = static_cast<double>(grid.points());
    const double unit = to_total(dantzig_bound(problem)).to_double() / points;
    for (const ItemType& item : problem.instance.items) {
        values_.push_back(static_cast<float>(static_cast<double>(item.value) / unit));
        if (!problem.instance.unlimited_copies) {
            copies_.push_back(static_cast<float>(item.copies));
        }
    }
    const double per_area = points / static_cast<double>(problem.instance.plate.area());
    const std::vector<float> areas = coverable_areas(grid, budget);
    for (std::size_t cell = 0; cell < cell_index_end(); ++cell) {
        capacities_[cell] = areas[cell] > 0 ? 1 : 0;
        potentials_[cell + grid.ys.size() + 1] = per_area * areas[cell];
    }
    take_prefix_sums(grid, potentials_);
    update_cell_prices();
}

PositionLp::Corners PositionLp::corners_of(CellRange columns, CellRange rows) const {
    const auto first = static_cast<std::uint32_t>(grid_.index(columns.begin, rows.begin));
    return {first, static_cast<std::uint32_t>(grid_.index(columns.end, rows.begin)) - first,
            static_cast<std::uint32_t>(rows.size())};
}

float PositionLp::price_of(Corners corners) const {
    return static_cast<float>(
        corner_difference(&potentials_[corners.first], corners.right, corners.up));
}

void PositionLp::update_cell_prices() {
    for (std::size_t cell = 0; cell < cell_index_end(); ++cell) {
        const double price = corner_difference(&potentials_[cell], grid_.ys.size(), 1);
        cell_prices_[cell] = capacities_[cell] > 0 ? static_cast<float>(price) : 0;
    }
}

void PositionLp::tilt(Reflection start) {
    const auto share_ahead = [](const std::vector<Length>& lines, std::size_t cell,
                                bool is_reflected) {
        const double share =
            static_cast<double>(lines[cell] + lines[cell + 1] - 2 * lines.front()) /
            static_cast<double>(2 * (lines.back() - lines.front()));
        return is_reflected ? share : 1 - share;
    };
    for (std::size_t x = 0; x + 1 < grid_.xs.size(); ++x) {
        for (std::size_t y = 0; y + 1 < grid_.ys.size(); ++y) {
            // This is the chance that a random quadrant at the start leaves the cell. Its mean over
            // the plate is 3/4.
            const double remains =
                1 - share_ahead(grid_.xs, x, start.x) * share_ahead(grid_.ys, y, start.y);
            capacities_[grid_.index(x, y)] *=
                static_cast<float>(1 + tuning::lp_tilt * (remains / 0.75 - 1));
        }
    }
}

double PositionLp::objective(const Prices& prices) const {
    auto sum = static_cast<double>(prices.bound);
    for (std::size_t cell = 0; cell < capacities_.size(); ++cell) {
        if (capacities_[cell] > 0) {
            sum += static_cast<double>(prices.cells[cell]) * (capacities_[cell] - 1);
        }
    }
    return sum;
}

Prices PositionLp::next_prices() {
    const std::uint64_t first_step = budget_.steps();
    do {
        advance();
    } while (budget_.steps() - first_step < tuning::lp_steps_per_evaluation * grid_.placements());
    return integer_prices(problem_, grid_, cell_prices_, budget_);
}

/// Renews the working set, and then iterates from one restart to the next.
void PositionLp::advance() {
    ++restarts_;
    drop_unused_placements();
    add_underpriced_placements();
    restart();
    for (std::size_t iteration = 0; iteration < iterations_; ++iteration) {
        budget_.spend(2 * grid_.points() + 4 * working_set_.size());
        const float pull = 1 / static_cast<float>(iteration + 2);
        step_primal(pull);
        step_dual(pull);
    }
    adapt_primal_weight();
    std::ranges::transform(potentials_, potential_changes_.estimate, potentials_.begin(),
                           std::plus{});
    update_cell_prices();
    iterations_ = std::min(iterations_ + iterations_ / 10, tuning::lp_max_iterations);
}

void PositionLp::drop_unused_placements() {
    std::size_t kept = 0;
    for (std::size_t index = 0; index < working_set_.size(); ++index) {
        const Placement placement = working_set_[index];
        if (placements_.estimate[index] > 0 ||
            price_of(placement.corners) + multipliers_.estimate[placement.type] <
                tuning::lp_drop_ratio * values_[placement.type]) {
            working_set_[kept] = placement;
            placements_.estimate[kept++] = placements_.estimate[index];
        } else {
            is_working_[placement.id] = false;
        }
    }
    working_set_.resize(kept);
    placements_.estimate.resize(kept);
}

void PositionLp::add_underpriced_placements() {
    const std::size_t max_added =
        tuning::lp_min_added +
        grid_.points() / (working_set_.empty() ? 1 : tuning::lp_added_divisor);
    Budget scratch = budget_.fork();
    std::vector<Candidate> candidates;
    const auto keep_best = [&] {
        if (candidates.size() > max_added) {
            budget_.spend(10 * candidates.size());
            std::ranges::nth_element(
                candidates, candidates.begin() + static_cast<std::ptrdiff_t>(max_added), {},
                [](const Candidate& c) { return std::pair(c.price_ratio, c.placement.id); });
            candidates.resize(max_added);
        }
    };
    std::uint32_t first_id = 0;
    for (const GridItem& item : grid_.items) {
        budget_.spend(item.is_feasible.size());
        list_candidates(item, first_id, candidates, scratch);
        first_id += static_cast<std::uint32_t>(item.is_feasible.size());
        if (candidates.size() > 4 * max_added) {
            keep_best();
        }
    }
    keep_best();
    // The order decides how sums are rounded, so it must not depend on the standard library.
    std::ranges::sort(candidates, {}, [](const Candidate& c) { return c.placement.id; });
    const std::size_t capacity = working_set_.capacity();
    for (const Candidate& candidate : candidates) {
        budget_.append(working_set_, candidate.placement);
        is_working_[candidate.placement.id] = true;
    }
    // Each placement also has an entry in five lists of floats.
    budget_.charge<float>(5 * (working_set_.capacity() - capacity));
}

void PositionLp::list_candidates(const GridItem& item, std::uint32_t first_id,
                                 std::vector<Candidate>& candidates, Budget& budget) const {
    const auto type = static_cast<std::uint32_t>(item.item.type);
    const float multiplier = multipliers_.estimate[type];
    const double max_price = tuning::lp_add_ratio * values_[type] - multiplier;
    std::uint32_t index = 0;
    for (const CellRange columns : item.columns) {
        const double* left = &potentials_[grid_.index(columns.begin, 0)];
        const double* right = &potentials_[grid_.index(columns.end, 0)];
        for (const CellRange rows : item.rows) {
            const double price =
                (right[rows.end] - left[rows.end]) - (right[rows.begin] - left[rows.begin]);
            if (price < max_price && item.is_feasible[index] != 0 &&
                !is_working_[first_id + index]) {
                budget.append(candidates, {(static_cast<float>(price) + multiplier) / values_[type],
                                           {corners_of(columns, rows), type, first_id + index, 0}});
            }
            ++index;
        }
    }
}

/// The step sizes are those of Pock and Chambolle (2011): the inverse sums of the matrix's columns
/// and rows, after the limits on copies and the waste have been scaled.
void PositionLp::restart() {
    const std::size_t rows = grid_.ys.size();
    const float copies_scale = copies_.empty() ? 0 : tuning::lp_copies_scale;
    placements_.gradient.resize(working_set_.size());
    placements_.estimate.resize(working_set_.size());
    placements_.step_size.assign(working_set_.size(), 1 / (primal_weight_ * (4 + copies_scale)));

    std::vector<float> point_sums(grid_.points());
    std::vector<float> type_sums(values_.size());
    for (Placement& placement : working_set_) {
        const auto [first, right, up] = placement.corners;
        add_at_corners(&point_sums[first], right, up, 1.0F, 1.0F);
        ++type_sums[placement.type];
        placement.profit = values_[placement.type] - price_of(placement.corners);
    }
    for (std::size_t cell = 0; cell < cell_index_end(); ++cell) {
        const float waste_scale = capacities_[cell] > 0 ? tuning::lp_waste_scale : 0;
        add_at_corners(&point_sums[cell], rows, 1, waste_scale, waste_scale);
        waste_.step_size[cell] = waste_scale / (primal_weight_ * 4);
    }
    std::ranges::transform(point_sums, potential_changes_.step_size.begin(),
                           [&](float sum) { return sum > 0 ? primal_weight_ / sum : 0; });
    std::ranges::transform(type_sums, multipliers_.step_size.begin(), [&](float sum) {
        return primal_weight_ * copies_scale / std::max(sum, 1.0F);
    });
    std::ranges::fill(potential_changes_.estimate, 0.0F);
    for (HalpernIterate* block : {&placements_, &waste_, &potential_changes_, &multipliers_}) {
        block->restart();
    }
}

/// A placement grows by its reduced cost, and waste grows where a price is negative.
void PositionLp::step_primal(float pull) {
    const float* changes = potential_changes_.current.data();
    for (std::size_t index = 0; index < working_set_.size(); ++index) {
        const Placement& placement = working_set_[index];
        const auto [first, right, up] = placement.corners;
        placements_.gradient[index] = placement.profit - multipliers_.current[placement.type] -
                                      corner_difference(changes + first, right, up);
    }
    placements_.update(pull, 0);

    const std::size_t rows = grid_.ys.size();
    for (std::size_t cell = 0; cell < cell_index_end(); ++cell) {
        waste_.gradient[cell] = -cell_prices_[cell] - corner_difference(changes + cell, rows, 1);
    }
    waste_.update(pull, 0);
}

/// A price rises where a cell is overfilled, and a multiplier where a type is overused.
void PositionLp::step_dual(float pull) {
    const std::size_t rows = grid_.ys.size();
    std::vector<float>& excess = waste_.gradient;
    std::ranges::transform(excess, capacities_, excess.begin(), std::minus{});
    // A point is a corner of four cells, except on the first vertical line. The entries between two
    // columns of cells are 0, so the first and the last horizontal line need no such care.
    std::adjacent_difference(excess.data(), excess.data() + rows,
                             potential_changes_.gradient.data());
    potential_changes_.gradient[rows] = excess[rows] - excess[0];
    for (std::size_t cell = 0; cell < cell_index_end(); ++cell) {
        potential_changes_.gradient[cell + rows + 1] = corner_difference(&excess[cell], rows, 1);
    }
    for (std::size_t index = 0; index < working_set_.size(); ++index) {
        const auto [first, right, up] = working_set_[index].corners;
        const float amount = placements_.gradient[index];
        add_at_corners(&potential_changes_.gradient[first], right, up, amount, -amount);
    }
    potential_changes_.update(pull, std::numeric_limits<float>::lowest());

    if (!copies_.empty()) {
        std::ranges::transform(copies_, multipliers_.gradient.begin(), std::negate{});
        for (std::size_t index = 0; index < working_set_.size(); ++index) {
            multipliers_.gradient[working_set_[index].type] += placements_.gradient[index];
        }
        multipliers_.update(pull, 0);
    }
}

/// As in PDLP (Applegate et al., 2021), the weight moves halfway, on a logarithmic scale, towards
/// the one that balances the distances that the primal and the dual have moved.
void PositionLp::adapt_primal_weight() {
    const double primal = placements_.squared_distance() + waste_.squared_distance();
    const double dual = potential_changes_.squared_distance() + multipliers_.squared_distance();
    if (primal > 0 && dual > 0) {
        const double ratio = std::clamp(tuning::lp_distance_ratio * dual / primal, 0.1, 10.0);
        primal_weight_ *= static_cast<float>(std::sqrt(std::sqrt(ratio)));
    }
}

}  // namespace cutbed
