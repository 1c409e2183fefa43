#include "cutbed/solve/nonguillotine/staircase_solver.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "cutbed/solve/tuning.hpp"
#include "cutbed/solve/value_scale.hpp"
#include "cutbed/support/ranges.hpp"

namespace cutbed {
namespace {

constexpr std::array<Reflection, 4> plate_corners{
    {{false, false}, {true, true}, {true, false}, {false, true}}};

}  // namespace

StaircaseSolver::StaircaseSolver(const CuttingProblem& problem, Grid grid, Incumbent& best,
                                 Budget& budget)
    : problem_(problem),
      grid_(std::move(grid)),
      best_(best),
      budget_(budget),
      lp_(problem, grid_, budget),
      prices_(integer_prices(problem, grid_, lp_.prices(), budget)),
      objective_(lp_.objective(prices_)),
      width_(tuning::staircase_first_width) {
    budget.charge<Value>(3 * grid_.points());
    best.bound_all_patterns(ValueScale(problem).unscaled(prices_.bound));
}

bool StaircaseSolver::advance(std::uint64_t max_steps) {
    const auto can_afford_pass = [&] {
        return lp_steps_ + search_steps_ + tuning::staircase_growth * last_pass_steps_ <= max_steps;
    };
    if (is_exhausted_ || best_.is_optimal() || !can_afford_pass()) {
        return false;
    }
    improve_prices(max_steps);
    if (!can_afford_pass()) {
        return true;
    }
    const Reflection next_corner = plate_corners[rounds_ % plate_corners.size()];
    if (start_ && width_ >= tuning::staircase_bound_width) {
        // The incumbent is probably optimal by now, so most of the work goes to the bound.
        search({*start_, width_, true});
        search({next_corner, width_ / tuning::staircase_growth});
    } else if (start_ || width_ < tuning::staircase_choice_width) {
        search({start_.value_or(next_corner), width_});
    } else if (grid_.placements() > tuning::grid_small_placements &&
               width_ < tuning::staircase_large_choice_width) {
        // On a large grid a proof is unlikely, and passes from all four corners find better
        // patterns than one pass of four times the width.
        for (const Reflection corner : plate_corners) {
            search({corner, width_});
        }
    } else {
        choose_start();
    }
    ++rounds_;
    width_ *= tuning::staircase_growth;
    return true;
}

/// The LP gets some restarts in each round and its share of the work, and then more for as long as
/// that narrows the gap quickly. The first round does without it, because area prices suffice for
/// the easiest instances.
void StaircaseSolver::improve_prices(std::uint64_t max_steps) {
    const tuning::LpStart start =
        problem_.instance.unlimited_copies ? tuning::lp_unlimited_start : tuning::lp_limited_start;
    const std::uint64_t max_lp_steps = max_steps / 100 * tuning::lp_max_percent;
    const auto may_go_on = [&] { return !best_.is_optimal() && lp_steps_ < max_lp_steps; };
    const auto needs_restarts = [&] {
        return lp_.restarts() < start.restarts_per_round * rounds_ && lp_steps_ < start.max_steps;
    };
    std::uint64_t min_steps = search_steps_ * tuning::lp_work_percent / 100;
    while (rounds_ > 0 && may_go_on()) {
        const double earlier_objective = objective_;
        do {
            advance_lp();
        } while (may_go_on() && (lp_steps_ < min_steps || needs_restarts()));
        const Value gap = prices_.bound - ValueScale(problem_).scaled(best_.value());
        if (earlier_objective - objective_ <= tuning::lp_min_gain * static_cast<double>(gap)) {
            return;
        }
        min_steps = lp_steps_ + lp_steps_ / 4;
    }
}

/// The bound does not fall steadily, so the prices are evaluated often and the best are kept.
void StaircaseSolver::advance_lp() {
    const std::uint64_t first_step = budget_.steps();
    Prices prices = lp_.next_prices();
    lp_steps_ += budget_.steps() - first_step;
    if (prices.bound < ValueScale::above_any_pattern) {
        best_.bound_all_patterns(ValueScale(problem_).unscaled(prices.bound));
        if (const double objective = lp_.objective(prices); objective < objective_) {
            objective_ = objective;
            prices_ = std::move(prices);
        }
    }
}

PassOutcome StaircaseSolver::search(const StaircasePass& pass) {
    if (is_exhausted_ || best_.is_optimal()) {
        return {};
    }
    const std::uint64_t first_step = budget_.steps();
    const PassOutcome outcome =
        search_staircases(problem_, grid_, prices_, pass, best_, budget_.fork());
    is_exhausted_ = outcome.is_exhaustive;
    last_pass_steps_ = budget_.steps() - first_step;
    search_steps_ += last_pass_steps_;
    return outcome;
}

/// A proof can be ten times cheaper from one corner than from another. The corner is chosen whose
/// pass reaches the fewest states. Passes are comparable only if they had the same incumbent.
void StaircaseSolver::choose_start() {
    std::array<std::uint64_t, plate_corners.size()> states{};
    for (std::size_t pass = 0, comparable = 0; comparable < states.size(); ++pass) {
        const WideValue value = best_.value();
        states[pass % states.size()] =
            search({plate_corners[pass % states.size()], width_}).states_reached;
        comparable = best_.value() == value ? comparable + 1 : 0;
    }
    start_ =
        plate_corners[static_cast<std::size_t>(std::ranges::min_element(states) - states.begin())];
    lp_.tilt(*start_);
    objective_ = lp_.objective(prices_);
}

void search_auxiliary(const AuxiliarySearch& search, Budget budget,
                      const std::function<void(Pattern, const WideValue&)>& report) {
    const CuttingProblem problem = reduced_problem(search.instance);
    std::optional<Grid> grid = make_grid(problem, search.max_placements, budget);
    if (!grid) {
        return;
    }
    Pattern start = search.start;
    for (Piece& piece : start) {
        piece.type = static_cast<Count>(index_of(problem.original_types, piece.type));
    }
    Incumbent best(problem);
    best.offer(std::move(start));
    StaircaseSolver solver(problem, std::move(*grid), best, budget);
    do {
        report(with_original_types(problem, best.pattern()), best.bound());
    } while (solver.advance(search.max_steps));
}

}  // namespace cutbed
