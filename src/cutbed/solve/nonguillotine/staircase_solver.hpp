// The exact solver for non-guillotine patterns. It works in rounds. Each round continues the LP,
// and then searches with the new prices and a wider beam, until a pass of the search is exhaustive.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

#include "cutbed/solve/incumbent.hpp"
#include "cutbed/solve/nonguillotine/position_lp.hpp"
#include "cutbed/solve/nonguillotine/staircase_search.hpp"

namespace cutbed {

class StaircaseSolver {
public:
    /// The problem must allow non-guillotine patterns, and the grid must be the problem's.
    StaircaseSolver(const CuttingProblem& problem, Grid grid, Incumbent& best, Budget& budget);
    StaircaseSolver(const StaircaseSolver&) = delete;
    StaircaseSolver& operator=(const StaircaseSolver&) = delete;

    /// Runs the next round, unless more work cannot help, or its first pass would probably take the
    /// solver's work beyond `max_steps` in all. Returns whether it did. A round ends without a pass
    /// if its LP has left too little work for one.
    bool advance(std::uint64_t max_steps);

private:
    void improve_prices(std::uint64_t max_steps);
    void advance_lp();
    PassOutcome search(const StaircasePass& pass);
    void choose_start();

    const CuttingProblem& problem_;
    Grid grid_;
    Incumbent& best_;
    Budget& budget_;
    PositionLp lp_;
    /// The prices with the lowest objective in the LP so far, and that objective.
    Prices prices_;
    double objective_;
    /// The corner of the plate at which the passes start, once it has been chosen.
    std::optional<Reflection> start_;
    std::size_t width_;
    bool is_exhausted_ = false;

    std::size_t rounds_ = 0;
    std::uint64_t lp_steps_ = 0;
    std::uint64_t search_steps_ = 0;
    std::uint64_t last_pass_steps_ = 0;
};

/// An instance that is derived from the one that is being solved, such as a window of its plate.
struct AuxiliarySearch {
    /// Its rules must allow non-guillotine patterns.
    Instance instance;
    /// A feasible pattern of that instance, which may be empty.
    Pattern start;
    std::size_t max_placements = 0;
    std::uint64_t max_steps = 0;
};

/// Runs a StaircaseSolver, and reports the best pattern and the bound after each round. Reports
/// nothing if the grid would be too large.
void search_auxiliary(const AuxiliarySearch& search, Budget budget,
                      const std::function<void(Pattern, const WideValue&)>& report);

}  // namespace cutbed
