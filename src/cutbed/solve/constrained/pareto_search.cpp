#include "cutbed/solve/constrained/pareto_search.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

#include "cutbed/solve/constrained/lagrangian_table.hpp"
#include "cutbed/solve/tuning.hpp"
#include "cutbed/solve/window_instance.hpp"

namespace cutbed {
namespace {

/// Every type keeps a profit of at least 1, so that the table and the spaces account for it.
std::vector<Value> positive_profits(std::vector<Value> values, const Multipliers& multipliers) {
    for (std::size_t type = 0; type < values.size(); ++type) {
        values[type] = std::max<Value>(values[type] - share_of(values[type], multipliers[type]), 1);
    }
    return values;
}

std::vector<OrientedItem> with_profits(std::vector<OrientedItem> items,
                                       const std::vector<Value>& profits) {
    for (OrientedItem& item : items) {
        item.value = profits[static_cast<std::size_t>(item.type)];
    }
    return items;
}

}  // namespace

bool has_few_normal_positions(const CuttingProblem& problem, Budget budget) {
    const auto is_few = [&](ItemSide side, Length limit) {
        const std::size_t many = tuning::pareto_max_positions;
        return normal_positions(problem.oriented_items, side, limit, budget, many).size() < many;
    };
    return is_few(&OrientedItem::length, problem.instance.plate.length) &&
           is_few(&OrientedItem::width, problem.instance.plate.width);
}

ParetoSearch::ParetoSearch(const CuttingProblem& problem, const Multipliers& multipliers,
                           Incumbent& best, Budget& budget, const RectanglePrices* prices)
    : best_(best),
      budget_(budget),
      scale_(problem),
      values_(scale_.scaled_values(problem.instance.items)),
      profits_(positive_profits(values_, multipliers)),
      multiplier_sum_(sum_of_multipliers(problem, profits_)),
      prices_(prices),
      price_excess_(prices == nullptr ? 0 : prices->max_excess(problem.instance, profits_)),
      items_(with_profits(problem.oriented_items, profits_)),
      table_(items_, problem.instance.plate, budget),
      spaces_(maximal_spaces(problem.instance, table_, budget)),
      subplates_(items_, table_, problem.instance.plate, budget),
      pool_(problem, profits_, budget),
      fronts_(subplates_, pool_, budget),
      root_(fronts_.of(box_at(0, 0, problem.instance.plate), spaces_)),
      drop_(scale_.scaled(best.bound()) / tuning::pareto_first_drop_divisor + 1) {
    finish_pass(root_.front == nullptr ? 0 : root_.front->upper());
}

void ParetoSearch::run_until(std::uint64_t last_step) {
    needed_ = scale_.scaled(best_.next_value());
    while (best_.has_guillotine_gap() && budget_.steps() < last_step) {
        const std::uint64_t before = budget_.steps();
        if (depth_ == 0) {
            start_pass();
        }
        frames_[0].cutoff = std::max(frames_[0].cutoff, incumbent_cutoff());
        while (depth_ > 0 && budget_.steps() < last_step) {
            advance(frames_[depth_ - 1]);
        }
        steps_ += budget_.steps() - before;
    }
}

/// A pass repeats some work of the earlier ones, so the drop grows while passes stay cheap.
void ParetoSearch::start_pass() {
    if (steps_ < 2 * steps_before_pass_ || steps_ < tuning::pareto_cheap_steps) {
        drop_ = std::min(drop_ + drop_ / 2 + 1, ValueScale::above_any_pattern);
    }
    steps_before_pass_ = steps_;
    const Value upper = scale_.scaled(best_.bound()) - multiplier_sum_;
    open(*root_.front, std::max(upper - drop_, incumbent_cutoff()), spaces_);
}

/// Every pattern has now been offered, or has a reduced profit of at most `missed`.
void ParetoSearch::finish_pass(Value missed) {
    const WideValue bound = missed == 0 ? 0 : scale_.unscaled(missed + multiplier_sum_);
    best_.bound_guillotine_patterns(std::max(best_.value(), bound));
}

/// The highest reduced profit with which no pattern can beat the incumbent.
Value ParetoSearch::incumbent_cutoff() const {
    return needed_ - 1 - multiplier_sum_;
}

void ParetoSearch::open(Front& front, Value cutoff, const Spaces& outer) {
    if (depth_ == frames_.size()) {
        budget_.charge<Frame>(1);
        frames_.emplace_back();
    }
    Frame& frame = frames_[depth_++];
    frame.front = &front;
    frame.cutoff = std::max<Value>(cutoff, 0);
    frame.missed = 0;
    if (front.has_defects) {
        restrict_spaces(outer, front.rectangle, table_, frame.spaces, budget_);
    } else {
        frame.spaces.assign(1, front.rectangle);
    }
    add_pieces(frame);
    start_sweep(frame, 0, false);
}

void ParetoSearch::close(Frame& frame) {
    frame.front->missed = std::min(frame.front->missed, frame.missed);
    if (--depth_ == 0) {
        finish_pass(frame.front->missed);
    }
}

/// Records the patterns that have one piece.
void ParetoSearch::add_pieces(Frame& frame) {
    budget_.spend(items_.size());
    for (std::size_t index = 0; index < items_.size(); ++index) {
        const OrientedItem& item = items_[index];
        if (item.value <= frame.missed) {
            continue;
        }
        budget_.spend(frame.spaces.size() / 2);
        // The lowest corner is taken, because the order of the spaces depends on the library.
        std::optional<Offset> corner;
        for (const Box& space : frame.spaces) {
            if (item.length <= space.extent(0) && item.width <= space.extent(1)) {
                corner = std::min(corner.value_or(space.low), space.low);
            }
        }
        if (corner && !frame.prune(item.value)) {
            record(frame, pool_.draft_piece(index, *corner));
        }
    }
}

void ParetoSearch::start_sweep(Frame& frame, AxisIndex axis, bool is_from_high_edge) {
    if (frame.front->has_defects && !is_from_high_edge) {
        subplates_.lines(axis).measure(frame.spaces, frame.bands);
    }
    frame.axis = axis;
    frame.is_from_high_edge = is_from_high_edge;
    frame.thickness = 0;
    frame.far_upper = frame.front->missed;
    frame.near_labels.clear();
    frame.near = frame.far = {};
}

/// Works on the current cut, until it is done or one of its sides has to be searched first.
void ParetoSearch::advance(Frame& frame) {
    if (frame.near.front == nullptr && !next_cut(frame)) {
        // Without defects, the sweep from the high edge would mirror the one from the low edge.
        if (frame.front->has_defects && !frame.is_from_high_edge) {
            start_sweep(frame, frame.axis, true);
        } else if (frame.axis == 0) {
            start_sweep(frame, 1, false);
        } else {
            close(frame);
        }
        return;
    }
    if (frame.first_new == frame.near_labels.size()) {
        if (const Value cutoff = frame.cutoff - frame.far_upper;
            !frame.near.front->is_complete_above(cutoff)) {
            open(*frame.near.front, cutoff, frame.spaces);
            return;
        }
        select_near_labels(frame);
    }
    if (frame.first_new < frame.near_labels.size()) {
        if (const Value cutoff = frame.cutoff - frame.near_labels[frame.first_new].profit;
            !frame.far.front->is_complete_above(cutoff)) {
            open(*frame.far.front, cutoff, frame.spaces);
            return;
        }
        join_sides(frame);
    }
    frame.near = frame.far = {};
}

/// Moves to the sweep's next cut that is not pruned. Returns false if there is none.
bool ParetoSearch::next_cut(Frame& frame) {
    const Box& whole = frame.front->rectangle;
    const AxisIndex axis = frame.axis;
    const std::size_t near_side = frame.is_from_high_edge ? 1 : 0;
    while ((frame.thickness = next_thickness(frame)) <= whole.extent(axis) / 2) {
        const Coordinate position = frame.is_from_high_edge ? whole.high[axis] - frame.thickness
                                                            : whole.low[axis] + frame.thickness;
        const std::array sides{whole.before(axis, position), whole.after(axis, position)};
        const std::array uppers = side_bounds(frame, sides);
        frame.far_upper = std::min(frame.far_upper, uppers[1 - near_side]);
        if (uppers[near_side] == 0 || frame.prune(uppers[near_side] + frame.far_upper)) {
            continue;
        }
        const PlacedFront near = fronts_.of(sides[near_side], frame.spaces);
        if (near.front == nullptr || frame.prune(near.front->upper() + frame.far_upper)) {
            continue;
        }
        const PlacedFront far = fronts_.of(sides[1 - near_side], frame.spaces);
        if (far.front == nullptr) {
            return false;
        }
        frame.far_upper = std::min(frame.far_upper, far.front->upper());
        frame.near = near;
        frame.far = far;
        frame.first_new = frame.near_labels.size();
        return true;
    }
    return false;
}

/// Quick upper bounds on the profits of the low and the high side of a cut.
std::array<Value, 2> ParetoSearch::side_bounds(const Frame& frame,
                                               const std::array<Box, 2>& sides) {
    std::array uppers{table_.value(sides[0].size()), table_.value(sides[1].size())};
    // A front without defects serves every position, so no bound that depends on one applies to it.
    if (frame.front->has_defects) {
        const auto by_lines =
            subplates_.lines(frame.axis).split(frame.bands, sides[0].high[frame.axis]);
        for (std::size_t side = 0; side < sides.size(); ++side) {
            uppers[side] = std::min(uppers[side], by_lines[side]);
            if (prices_ != nullptr) {
                uppers[side] = std::min(uppers[side], prices_->of(sides[side]) + price_excess_);
            }
        }
    }
    return uppers;
}

/// The next distance from the sweep's edge at which a piece can end in a pattern that is pushed
/// towards that edge. It is beyond the middle if there is none.
Coordinate ParetoSearch::next_thickness(const Frame& frame) {
    budget_.spend(5 + frame.spaces.size() / 4);
    const AxisIndex axis = frame.axis;
    const Box& whole = frame.front->rectangle;
    const Positions& normal = subplates_.positions(axis);
    Length next = whole.extent(axis);
    for (const Box& space : frame.spaces) {
        const Coordinate edge = frame.is_from_high_edge ? whole.high[axis] - space.high[axis]
                                                        : space.low[axis] - whole.low[axis];
        const std::size_t index = normal.index_at_most(std::max(frame.thickness - edge, 0)) + 1;
        if (index < normal.size()) {
            next = std::min(next, edge + normal[index]);
        }
    }
    return static_cast<Coordinate>(next);
}

/// Appends the labels of the near side that need the current cut. The others are pruned, or are
/// served by a cut that is nearer to the edge.
void ParetoSearch::select_near_labels(Frame& frame) {
    const Front& near = *frame.near.front;
    if (near.missed > 0) {
        frame.prune(near.missed + frame.far_upper);
    }
    for (const ParetoLabel& label : near.labels) {
        budget_.spend(1);
        if (label.is_divisible[frame.axis]) {
            continue;
        }
        if (frame.prune(label.profit + frame.far_upper)) {
            break;
        }
        budget_.spend(frame.first_new / 4);
        const auto dominates_it = [&](const ParetoLabel& other) {
            return pool_.dominates(other, label);
        };
        if (std::ranges::none_of(std::span(frame.near_labels).first(frame.first_new),
                                 dominates_it)) {
            budget_.append(frame.near_labels, label);
        }
    }
}

void ParetoSearch::join_sides(Frame& frame) {
    const Front& far = *frame.far.front;
    frame.far_upper = std::min(frame.far_upper, far.upper());
    if (far.missed > 0) {
        frame.prune(frame.near_labels[frame.first_new].profit + far.missed);
    }
    for (const ParetoLabel& first : std::span(frame.near_labels).subspan(frame.first_new)) {
        for (const ParetoLabel& second : far.labels) {
            if (frame.prune(first.profit + second.profit)) {
                break;
            }
            const ParetoLabel draft =
                pool_.draft_join(first, second, {frame.near.offset, frame.far.offset}, frame.axis);
            // A label above the front's `missed` was dealt with when it was last searched.
            if (draft.profit <= frame.front->missed && !frame.prune(draft.profit)) {
                record(frame, draft);
            }
        }
    }
}

/// Adds a label to the frame's front. The whole plate needs no front, but only its best pattern.
void ParetoSearch::record(Frame& frame, const ParetoLabel& draft) {
    if (depth_ > 1) {
        fronts_.add(*frame.front, draft);
        return;
    }
    budget_.spend(10);
    if (pool_.sum_over_copies(draft, values_) >= needed_) {
        best_.offer(shifted(pool_.pattern_of(draft), root_.offset[0], root_.offset[1]));
        needed_ = scale_.scaled(best_.next_value());
        frame.cutoff = std::max(frame.cutoff, incumbent_cutoff());
    }
}

}  // namespace cutbed
