// The exact method for guillotine patterns with limited copies and defects: dynamic programming
// with labels and dominance, as for the resource-constrained shortest path problem, on the top-down
// recursion over guillotine cuts of Herz (1972). Each subplate gets the Pareto-maximal sets of
// copies that it can hold.
//
// Unlike the plain dynamic program, it computes only the labels whose Lagrangian reduced profit
// exceeds a cutoff. Each pass has a lower cutoff than the one before, and lowers the upper bound.
// docs/methods/guillotine-constrained.md has the proofs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <vector>

#include "cutbed/solve/constrained/fronts.hpp"
#include "cutbed/solve/incumbent.hpp"
#include "cutbed/solve/nonguillotine/rectangle_prices.hpp"
#include "cutbed/solve/subgradient.hpp"
#include "cutbed/solve/value_scale.hpp"

namespace cutbed {

/// Whether the table of the Pareto search is small enough for the search to be worth a try.
bool has_few_normal_positions(const CuttingProblem& problem, Budget budget);

class ParetoSearch {
public:
    /// Any multipliers are correct, but good ones make the search much shorter. So do prices,
    /// together with their own multipliers. `prices` may be null, and must outlive the search.
    ParetoSearch(const CuttingProblem& problem, const Multipliers& multipliers, Incumbent& best,
                 Budget& budget, const RectanglePrices* prices = nullptr);

    /// Continues until no guillotine pattern can beat the incumbent, or until the budget has
    /// counted `last_step`. Other methods may improve the incumbent between two calls.
    void run_until(std::uint64_t last_step);

    /// Lets the next pass look for every pattern that beats the incumbent. This saves work if the
    /// incumbent is nearly optimal, but gives no bound until that pass ends.
    void skip_to_last_pass() { drop_ = ValueScale::above_any_pattern; }

private:
    /// A subplate that is being searched. Its cuts are taken in sweeps, each of which moves from
    /// one edge to the middle. The near side of a cut is the one at that edge.
    struct Frame {
        Front* front = nullptr;
        Value cutoff = 0;
        /// The highest upper bound that has been pruned.
        Value missed = 0;
        Spaces spaces;
        LineBound<Value>::Bands bands;

        AxisIndex axis = 0;
        bool is_from_high_edge = false;
        /// The distance of the current cut from the sweep's edge.
        Coordinate thickness = 0;
        /// The far side only shrinks during a sweep, so this bound carries over to the next cut.
        Value far_upper = 0;
        /// The labels of the sweep's near sides. Those of the current cut start at `first_new`.
        std::vector<ParetoLabel> near_labels;
        std::size_t first_new = 0;

        /// The sides of the current cut. They have no fronts between two cuts.
        PlacedFront near;
        PlacedFront far;

        /// Returns whether patterns with this upper bound are pruned.
        bool prune(Value upper) {
            if (upper > cutoff) {
                return false;
            }
            missed = std::max(missed, upper);
            return true;
        }
    };

    void start_pass();
    void finish_pass(Value missed);
    Value incumbent_cutoff() const;

    void open(Front& front, Value cutoff, const Spaces& outer);
    void close(Frame& frame);
    void add_pieces(Frame& frame);
    void start_sweep(Frame& frame, AxisIndex axis, bool is_from_high_edge);
    void advance(Frame& frame);
    bool next_cut(Frame& frame);
    std::array<Value, 2> side_bounds(const Frame& frame, const std::array<Box, 2>& sides);
    Coordinate next_thickness(const Frame& frame);
    void select_near_labels(Frame& frame);
    void join_sides(Frame& frame);
    void record(Frame& frame, const ParetoLabel& draft);

    Incumbent& best_;
    Budget& budget_;
    ValueScale scale_;
    /// For each item type, its value and its reduced profit on the ValueScale.
    std::vector<Value> values_;
    std::vector<Value> profits_;
    Value multiplier_sum_;
    const RectanglePrices* prices_;
    /// A rectangle's price plus this bounds the profit of its patterns.
    Value price_excess_;
    /// The oriented items, with their reduced profits as values.
    std::vector<OrientedItem> items_;
    GuillotineTable<Value> table_;
    Spaces spaces_;
    Subplates<Value> subplates_;
    LabelPool pool_;
    Fronts fronts_;
    PlacedFront root_;

    /// The stack of open subplates. Frames beyond `depth_` are kept to reuse their memory.
    std::deque<Frame> frames_;
    std::size_t depth_ = 0;
    /// The smallest scaled value that would improve the incumbent.
    Value needed_ = 0;
    /// The distance of a pass's cutoff below the upper bound.
    Value drop_ = 0;
    /// The work of all passes so far, and of those before the current one.
    std::uint64_t steps_ = 0;
    std::uint64_t steps_before_pass_ = 0;
};

}  // namespace cutbed
