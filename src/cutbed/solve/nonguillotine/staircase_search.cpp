#include "cutbed/solve/nonguillotine/staircase_search.hpp"

#include <algorithm>
#include <cassert>
#include <deque>
#include <span>
#include <vector>

#include "cutbed/solve/nonguillotine/corner_table.hpp"
#include "cutbed/solve/nonguillotine/layer.hpp"
#include "cutbed/solve/nonguillotine/state_penalty.hpp"
#include "cutbed/solve/tuning.hpp"
#include "cutbed/solve/value_scale.hpp"

namespace cutbed {
namespace {

/// The layers hold states by decreasing remaining bound. They are narrow enough that a move
/// usually leaves its layer, unless the pieces are very small.
Value progress_per_layer(const Prices& prices) {
    const Value min_value = std::ranges::min(prices.types, {}, &PricedType::value).value;
    return std::max(min_value / tuning::staircase_layers_per_piece,
                    prices.bound / tuning::staircase_max_layers) +
           1;
}

class StaircaseSearch {
public:
    StaircaseSearch(const CuttingProblem& problem, const Grid& grid, const Prices& prices,
                    const StaircasePass& pass, Incumbent& best, Budget& budget)
        : pass_(pass),
          best_(best),
          budget_(budget),
          scale_(problem),
          needed_(scale_.scaled(best.next_value())),
          grid_(reflected(grid, pass.reflection)),
          prices_(reflected(prices, grid, pass.reflection)),
          copies_(problem.instance, prices_),
          corners_(grid_, prices_, copies_, prices.bound - needed_, budget),
          key_(copies_.words() + grid.xs.size()),
          mask_(copies_.words()),
          progress_per_layer_(progress_per_layer(prices)),
          penalty_(problem.instance, grid_, pass.reflection, prices,
                   pass.ranks_by_bound ? 0 : prices.bound - needed_, budget) {}

    PassOutcome run() {
        std::ranges::copy(copies_.all(), key_.begin());
        const Staircase whole = corners_.minimal_points(corner_at(0, 0));
        std::ranges::copy(whole, &key_[copies_.words()]);
        add_state({}, whole.size(), 0);

        Value max_dropped = 0;
        for (std::size_t index = 0; index < layers_.size(); ++index) {
            Layer& layer = layers_[index];
            for (const SearchState& state : layer.close()) {
                if (state.bound >= needed_) {
                    expand(state, layer.key_of(state), index + 1);
                }
            }
            max_dropped = std::max(max_dropped, layer.max_dropped_bound());
            layer.free_memory();
        }
        // Huge values are rounded up by the scale, so `max_value_` can exceed the incumbent's.
        best_.bound_all_patterns(
            std::max(best_.value(), scale_.unscaled(std::max(max_dropped, max_value_))));
        return {max_dropped < needed_, states_reached_};
    }

private:
    /// Tries each move that may still lead to a better pattern.
    void expand(const SearchState& state, StateKey key, std::size_t next_layer) {
        const Staircase staircase = key.subspan(copies_.words());
        const Value dual_bound =
            state.value + corners_.price_of(staircase) + copies_.multiplier_sum(key.data());
        if (trail_.size() == UINT32_MAX) {
            throw LimitReached(Solution::Status::memory_limit);
        }
        const auto previous = static_cast<std::uint32_t>(trail_.size());
        budget_.append(trail_, state.step);
        std::size_t steps = 10;
        for (std::size_t corner = 0; corner < staircase.size(); ++corner) {
            // A placement that begins further right is in the next corner's quadrant too.
            const std::size_t next_x =
                corner + 1 < staircase.size() ? x_of(staircase[corner + 1]) : grid_.xs.size();
            const auto [begin, end] = corners_.moves(staircase[corner]);
            steps += 5;
            for (std::uint32_t index = begin;
                 index < end && dual_bound - corners_[index].loss >= needed_; ++index) {
                const Move& move = corners_[index];
                const Count type = grid_.items[move.item].item.type;
                ++steps;
                if (move.begin_x >= next_x || !copies_.has_copy(type, key.data())) {
                    continue;
                }
                steps += 15 + 3 * key.size() + copies_.steps();
                const SearchState next{
                    .value = state.value + prices_.types[static_cast<std::size_t>(type)].value,
                    .step = {previous, index},
                    .pieces = state.pieces + 1};
                if (next.value >= needed_) {
                    offer_pattern(next);
                }
                std::copy_n(key.begin(), copies_.words(), key_.begin());
                copies_.take_copy(type, key_.data());
                add_state(next, remove_quadrant(staircase, corner, move.end), next_layer);
            }
        }
        budget_.spend(steps);
    }

    /// Writes to `key_` the staircase without all that is below and to the left of `end`, and
    /// returns its number of corners. `end` lies in the quadrant of the corner at index `inner`.
    std::size_t remove_quadrant(Staircase staircase, std::size_t inner, Corner end) {
        std::size_t first = inner;
        std::size_t last = inner;
        while (first > 0 && y_of(staircase[first - 1]) < y_of(end)) {
            --first;
        }
        while (last + 1 < staircase.size() && x_of(staircase[last + 1]) < x_of(end)) {
            ++last;
        }
        Corner* const begin = &key_[copies_.words()];
        Corner* out = begin;
        for (const Corner corner : staircase.first(first)) {
            *out++ = corner;
        }
        // Two corners replace those from `first` to `last`. Each is normalised to the points of its
        // quadrant at which a placement begins, except those that lie in a neighbour's quadrant.
        const auto add_normalised = [&](Corner corner, std::size_t next_x) {
            for (const Corner point : corners_.minimal_points(corner)) {
                if (x_of(point) >= next_x) {
                    break;
                }
                if (out == begin || y_of(point) < y_of(out[-1])) {
                    *out++ = point;
                }
            }
        };
        add_normalised(corner_at(x_of(staircase[first]), y_of(end)), x_of(end));
        add_normalised(corner_at(x_of(end), y_of(staircase[last])),
                       last + 1 < staircase.size() ? x_of(staircase[last + 1]) : grid_.xs.size());
        for (const Corner corner : staircase.subspan(last + 1)) {
            *out++ = corner;
        }
        return static_cast<std::size_t>(out - begin);
    }

    /// Removes from `key_` the corners at which no copy fits, and the copies that fit at no corner.
    /// Returns the number of corners that remain.
    std::size_t remove_useless_copies(std::size_t corners) {
        const std::size_t words = copies_.words();
        std::ranges::fill(mask_, 0U);
        std::size_t kept = 0;
        for (const Corner corner : Staircase(&key_[words], corners)) {
            const std::uint32_t* fitting = corners_.fitting_types(corner);
            std::uint32_t usable = 0;
            for (std::size_t word = 0; word < words; ++word) {
                mask_[word] |= fitting[word];
                usable |= fitting[word] & key_[word];
            }
            if (usable != 0) {
                key_[words + kept++] = corner;
            }
        }
        for (std::size_t word = 0; word < words; ++word) {
            key_[word] &= mask_[word];
        }
        return kept;
    }

    /// Adds the state whose key is in `key_`, unless its bound prunes it.
    void add_state(SearchState state, std::size_t corners, std::size_t min_layer) {
        if (copies_.is_limited()) {
            corners = remove_useless_copies(corners);
        }
        const StateKey key(key_.data(), copies_.words() + corners);
        const Value price = corners_.price_of(key.last(corners));
        const Value remaining = std::min(copies_.knapsack_bound(key.data(), price), prices_.bound);
        state.bound = state.value + remaining;
        if (state.bound < needed_ || corners == 0) {
            return;
        }
        ++states_reached_;
        state.rank = state.bound - penalty_.of(key.last(corners), state.pieces);
        // Equal states have the same remaining bound, so they meet in one layer.
        const std::size_t layer = std::max(
            min_layer, static_cast<std::size_t>((prices_.bound - remaining) / progress_per_layer_));
        while (layers_.size() <= layer) {
            layers_.emplace_back(pass_.width, budget_);
        }
        layers_[layer].add(state, key);
    }

    void offer_pattern(const SearchState& state) {
        Pattern pattern;
        // The trail begins with the step of the empty pattern, which has no move.
        for (TrailStep step = state.step;; step = trail_[step.previous]) {
            const Move& move = corners_[step.move];
            const OrientedItem& item = grid_.items[move.item].item;
            const Length right = grid_.xs[x_of(move.end)];
            const Length top = grid_.ys[y_of(move.end)];
            pattern.push_back({item.type, pass_.reflection.x ? -right : right - item.length,
                               pass_.reflection.y ? -top : top - item.width, item.length,
                               item.width});
            if (step.previous == 0) {
                break;
            }
        }
        budget_.spend(10 * pattern.size());
        best_.offer(std::move(pattern));
        max_value_ = std::max(max_value_, state.value);
        needed_ = scale_.scaled(best_.next_value());
    }

    StaircasePass pass_;
    Incumbent& best_;
    Budget& budget_;
    ValueScale scale_;
    /// The smallest scaled value that would improve the incumbent.
    Value needed_;
    /// The highest scaled value of a pattern that was offered.
    Value max_value_ = 0;

    Grid grid_;
    Prices prices_;
    CopiesLeft copies_;
    CornerTable corners_;
    /// The key of the state that is being built, and the types that fit into its region.
    std::vector<std::uint32_t> key_;
    std::vector<std::uint32_t> mask_;

    Value progress_per_layer_;
    StatePenalty penalty_;
    std::deque<Layer> layers_;
    std::vector<TrailStep> trail_;
    std::uint64_t states_reached_ = 0;
};

}  // namespace

PassOutcome search_staircases(const CuttingProblem& problem, const Grid& grid, const Prices& prices,
                              const StaircasePass& pass, Incumbent& best, Budget budget) {
    // This pays for the reflected copies of the grid and the prices.
    budget.charge<std::uint8_t>(grid.placements());
    budget.charge<Value>(grid.points());
    return StaircaseSearch(problem, grid, prices, pass, best, budget).run();
}

}  // namespace cutbed
