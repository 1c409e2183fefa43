#include "cutbed/solve/staged/shelf_search.hpp"

#include <algorithm>
#include <deque>
#include <functional>
#include <iterator>
#include <map>
#include <utility>
#include <vector>

#include "cutbed/solve/constrained/lagrangian.hpp"
#include "cutbed/solve/staged/shelf_relaxation.hpp"
#include "cutbed/solve/staged/stage.hpp"
#include "cutbed/solve/tuning.hpp"
#include "cutbed/solve/value_scale.hpp"
#include "cutbed/support/ranges.hpp"

namespace cutbed {
namespace {

static_assert(tuning::shelf_max_side * tuning::shelf_max_side <= Area{1} << 30);

/// The copies of one item in a shelf.
struct ShelfEntry {
    std::size_t item;
    Count count;
};

/// The entries are in the order of the items, so the first is the leader.
using Shelf = std::vector<ShelfEntry>;

/// Shelves by decreasing bound. Those with equal bounds stay in the order of their insertion.
using RankedShelves = std::multimap<Value, Shelf, std::greater<>>;

/// Compares the shelves' vectors of counts lexicographically.
bool has_fewer_early_items(const Shelf& a, const Shelf& b) {
    return std::ranges::lexicographical_compare(a, b, [](const ShelfEntry& x, const ShelfEntry& y) {
        return x.item != y.item ? x.item > y.item : x.count < y.count;
    });
}

/// Lists the children of a node: the shelves with the highest bounds that may come next.
class ShelfEnumerator {
public:
    /// The relaxation must have been solved for the problem. `previous` is the shelf below.
    ShelfEnumerator(ShelfProblem& problem, const ShelfRelaxation& relaxation, const Shelf& previous,
                    std::size_t max_count, Budget& budget)
        : problem_(problem),
          relaxation_(relaxation),
          previous_(previous),
          max_count_(max_count),
          budget_(budget) {}

    RankedShelves with_bound_at_least(Value min_bound) && {
        min_bound_ = min_bound;
        for (leader_ = problem_.first; leader_ < problem_.items.size(); ++leader_) {
            add_copies(leader_, problem_.room.length, relaxation_.bound_beside_shelf(leader_));
        }
        return std::move(found_);
    }

private:
    // The recursion is at most as deep as there are items.
    void add_copies(std::size_t item, Length room, Value bound) {
        const OrientedItem& piece = problem_.items[item];
        Count& copies = problem_.copies[static_cast<std::size_t>(piece.type)];
        if (piece.length > room) {
            return;
        }
        for (Count count = std::min(copies, room / piece.length); count > 0; --count) {
            shelf_.push_back({item, count});
            copies -= count;
            complete(item + 1, room - count * piece.length,
                     bound + count * relaxation_.profit(item));
            copies += count;
            shelf_.pop_back();
        }
    }

    void complete(std::size_t next, Length room, Value bound) {
        std::size_t item = next;
        for (; problem_.may_join(leader_, item) &&
               bound + relaxation_.shelf_bound(item, room) >= min_bound_;
             ++item) {
            add_copies(item, room, bound);
        }
        budget_.spend(5 + 2 * (item - next));
        if (bound >= min_bound_ && is_maximal(room) &&
            (previous_.empty() || !has_fewer_early_items(previous_, shelf_))) {
            keep(bound);
        }
    }

    bool is_maximal(Length room) const {
        budget_.spend(problem_.items.size() - leader_);
        for (std::size_t item = leader_; problem_.may_join(leader_, item); ++item) {
            if (problem_.items[item].length <= room && problem_.copies_of(item) > 0) {
                return false;
            }
        }
        return true;
    }

    void keep(Value bound) {
        // The node of the map and the headers of the two allocations take about six entries.
        constexpr std::size_t overhead = 6;
        budget_.spend(50);
        budget_.charge<ShelfEntry>(overhead + shelf_.size());
        found_.emplace(bound, shelf_);
        if (found_.size() > max_count_) {
            budget_.refund<ShelfEntry>(overhead + found_.rbegin()->second.size());
            found_.erase(std::prev(found_.end()));
        }
        if (found_.size() == max_count_) {
            min_bound_ = found_.rbegin()->first + 1;
        }
    }

    ShelfProblem& problem_;
    const ShelfRelaxation& relaxation_;
    const Shelf& previous_;
    std::size_t max_count_;
    Budget& budget_;
    Value min_bound_ = 0;
    std::size_t leader_ = 0;
    Shelf shelf_;
    RankedShelves found_;
};

/// The search for one direction of the first cut. Its values and bounds are scaled.
class ShelfSearch {
public:
    ShelfSearch(const CuttingProblem& problem, bool is_transposed, Incumbent& best, Budget& budget)
        : problem_(problem),
          is_transposed_(is_transposed),
          best_(best),
          scale_(problem, ShelfRelaxation::value_bits),
          rest_(whole_problem()),
          relaxation_(rest_, budget),
          root_multipliers_(dantzig_multipliers(problem)),
          values_(scale_.scaled_values(problem.instance.items)) {}

    /// Returns a bound on the patterns that the pass dropped.
    WideValue run_pass(std::size_t width, const Budget& budget) {
        dropped_ = 0;
        if (root_bound_ >= target()) {
            visit({.bound = root_bound_, .width = width}, root_multipliers_, budget.fork());
            root_bound_ = dropped_;
        }
        return scale_.unscaled(root_bound_);
    }

private:
    struct Node {
        /// The value of the shelves that are fixed.
        Value value = 0;
        Value bound = 0;
        std::size_t width = 0;
    };

    ShelfProblem whole_problem() const {
        const Instance& instance = problem_.instance;
        ShelfProblem whole{.items = problem_.oriented_items,
                           .is_trimming = instance.trimming || instance.stages > 2,
                           .room = instance.plate,
                           .copies = transformed(instance.items, &ItemType::copies)};
        for (OrientedItem& item : whole.items) {
            item.value = scale_.scaled(item.value);
            if (is_transposed_) {
                std::swap(item.length, item.width);
            }
        }
        if (is_transposed_) {
            std::swap(whole.room.length, whole.room.width);
        }
        std::ranges::stable_sort(whole.items, std::greater{}, &OrientedItem::width);
        return whole;
    }

    Value target() const { return scale_.scaled(best_.next_value()); }

    /// Improves the multipliers, and returns the node's bound. Unless that prunes the node, the
    /// relaxation is left solved for them.
    Value relax(const Node& node, Multipliers& multipliers) {
        const SubgradientSearch search{.start = multipliers,
                                       .values = values_,
                                       .target = target() - node.value,
                                       .iterations = fixed_.empty()
                                                         ? tuning::shelf_root_iterations
                                                         : tuning::shelf_node_iterations};
        Value bound = node.bound;
        multipliers = minimize_bound(search, [&](const Multipliers& tried) {
            RelaxedOptimum optimum = relaxation_.solve(tried);
            bound = std::min(bound, node.value + static_cast<Value>(optimum.bound));
            return optimum;
        });
        if (bound >= target()) {
            relaxation_.solve(multipliers);
        }
        return bound;
    }

    // `can_search_shelves` limits the depth of the recursion.
    void visit(const Node& node, Multipliers& multipliers, Budget budget) {
        const Value bound = relax(node, multipliers);
        if (bound < target()) {
            return;
        }
        const Shelf previous = fixed_.empty() ? Shelf{} : fixed_.back();
        const RankedShelves children =
            ShelfEnumerator(rest_, relaxation_, previous, node.width, budget)
                .with_bound_at_least(target() - node.value);
        if (children.size() == node.width) {
            dropped_ = std::max(dropped_, std::min(bound, node.value + children.rbegin()->first));
        }
        for (std::size_t rank = 1; const auto& [rest_bound, shelf] : children) {
            const Node child{node.value, std::min(bound, node.value + rest_bound),
                             std::max<std::size_t>(node.width / rank++, 1)};
            if (child.bound >= target() && !best_.is_optimal()) {
                visit_child(child, shelf, multipliers, budget);
            }
        }
    }

    void visit_child(Node child, const Shelf& shelf, Multipliers multipliers,
                     const Budget& budget) {
        const std::size_t first = std::exchange(rest_.first, shelf.front().item);
        const Length height = rest_.items[rest_.first].width;
        rest_.room.width -= height;
        while (rest_.first < rest_.items.size() &&
               rest_.items[rest_.first].width > rest_.room.width) {
            ++rest_.first;
        }
        for (const auto& [item, count] : shelf) {
            rest_.copies[static_cast<std::size_t>(rest_.items[item].type)] -= count;
            child.value += count * rest_.items[item].value;
        }
        fixed_.push_back(shelf);
        if (child.value >= target()) {
            best_.offer(fixed_pattern());
        }
        visit(child, multipliers, budget.fork());

        fixed_.pop_back();
        for (const auto& [item, count] : shelf) {
            rest_.copies[static_cast<std::size_t>(rest_.items[item].type)] += count;
        }
        rest_.room.width += height;
        rest_.first = first;
    }

    Pattern fixed_pattern() const {
        Pattern pattern;
        Length y = 0;
        for (const Shelf& shelf : fixed_) {
            Length x = 0;
            for (const auto& [item, count] : shelf) {
                const OrientedItem& piece = rest_.items[item];
                for (Count copy = 0; copy < count; ++copy, x += piece.length) {
                    pattern.push_back(is_transposed_
                                          ? Piece{piece.type, y, x, piece.width, piece.length}
                                          : Piece{piece.type, x, y, piece.length, piece.width});
                }
            }
            y += rest_.items[shelf.front().item].width;
        }
        return pattern;
    }

    const CuttingProblem& problem_;
    bool is_transposed_;
    Incumbent& best_;
    ValueScale scale_;
    ShelfProblem rest_;
    ShelfRelaxation relaxation_;
    Multipliers root_multipliers_;
    /// The scaled value of each item type.
    std::vector<Value> values_;
    std::vector<Shelf> fixed_;
    /// These bound the patterns that are better than the incumbent: all of them, and those that the
    /// current pass has dropped.
    Value root_bound_ = INT32_MAX;
    Value dropped_ = 0;
};

}  // namespace

bool can_search_shelves(const CuttingProblem& problem) {
    const Instance& instance = problem.instance;
    const Length side = std::max(instance.plate.length, instance.plate.width);
    const auto is_large = [&](const OrientedItem& item) {
        return side / std::min(item.length, item.width) <= tuning::shelf_max_pieces_per_side;
    };
    return instance.defects.empty() && instance.stages >= 2 && side <= tuning::shelf_max_side &&
           problem.oriented_items.size() <= tuning::shelf_max_items &&
           std::ranges::all_of(problem.oriented_items, is_large);
}

void search_shelves(const CuttingProblem& problem, std::size_t max_width, Incumbent& best,
                    Budget& budget) {
    std::deque<ShelfSearch> searches;
    for (const Stage first : first_stages(problem.instance)) {
        searches.emplace_back(problem, first.axis == 0, best, budget);
    }
    for (std::size_t width = 1; !best.is_optimal(); width *= tuning::shelf_width_factor) {
        WideValue bound = 0;
        for (ShelfSearch& search : searches) {
            bound = std::max(bound, search.run_pass(width, budget));
        }
        if (problem.instance.stages == 2) {
            best.bound_guillotine_patterns(std::max(bound, best.value()));
        }
        if (width > max_width / tuning::shelf_width_factor) {
            break;
        }
    }
}

}  // namespace cutbed
