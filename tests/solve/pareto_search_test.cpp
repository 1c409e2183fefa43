// The Pareto search and the subtree search on their own, so that no other method can hide a fault.
#include "cutbed/solve/constrained/pareto_search.hpp"

#include <bitset>
#include <limits>
#include <map>

#include "cutbed/check/check.hpp"
#include "cutbed/model/geometry.hpp"
#include "cutbed/solve/constrained/lagrangian.hpp"
#include "cutbed/solve/constrained/subtree_search.hpp"
#include "cutbed/solve/greedy_pattern.hpp"
#include "cutbed/solve/nonguillotine/position_lp.hpp"
#include "cutbed/solve/solver.hpp"
#include "support/catch.hpp"
#include "support/fresh_problem.hpp"
#include "support/seeded_random.hpp"
#include "support/test_beds.hpp"

namespace cutbed::test {
namespace {

/// Lists every vector of counts that fits in every rectangle, by trying every cut. It uses no
/// bound, no dominance and no normal positions. There are at most 4 types, with at most 3 copies
/// each.
class EveryCountVector {
public:
    explicit EveryCountVector(const Instance& instance) : instance_(instance) {
        for (std::size_t type = 0; type < instance.items.size(); ++type) {
            slack_ += static_cast<unsigned>(7 - instance.items[type].copies) << 4 * type;
        }
    }

    WideValue optimum() {
        WideValue best = 0;
        for (const unsigned counts : in({0, 0, instance_.plate.length, instance_.plate.width})) {
            WideValue value = 0;
            for (std::size_t type = 0; type < instance_.items.size(); ++type) {
                value += WideValue(instance_.items[type].value) * (counts >> 4 * type & 15U);
            }
            best = std::max(best, value);
        }
        return best;
    }

private:
    /// Each vector has four bits for each type.
    using Vectors = std::vector<unsigned>;

    const Vectors& in(const Rect& rect) {
        const auto [x, y, length, width] = rect;
        Vectors& vectors = memo_[((x * 16 + y) * 16 + length) * 16 + width];
        if (!vectors.empty()) {
            return vectors;
        }
        std::bitset<0x4000> is_listed;
        const auto add_sums = [&](const Vectors& first, const Vectors& second) {
            for (const unsigned a : first) {
                for (const unsigned b : second) {
                    if (((a + b + slack_) & 0x8888U) == 0 && !is_listed[a + b]) {
                        is_listed[a + b] = true;
                        vectors.push_back(a + b);
                    }
                }
            }
        };
        add_sums({0}, exact_fits(rect));
        for (Length cut = 1; cut < length; ++cut) {
            add_sums(in({x, y, cut, width}), in({x + cut, y, length - cut, width}));
        }
        for (Length cut = 1; cut < width; ++cut) {
            add_sums(in({x, y, length, cut}), in({x, y + cut, length, width - cut}));
        }
        return vectors;
    }

    Vectors exact_fits(const Rect& rect) const {
        Vectors vectors{0};
        const auto is_hit = [&](const Defect& defect) { return overlap(defect, rect); };
        for (std::size_t type = 0; type < instance_.items.size(); ++type) {
            const ItemType& item = instance_.items[type];
            const bool fits =
                (item.length == rect.length && item.width == rect.width) ||
                (instance_.rotation && item.length == rect.width && item.width == rect.length);
            if (fits && std::ranges::none_of(instance_.defects, is_hit)) {
                vectors.push_back(1U << 4 * type);
            }
        }
        return vectors;
    }

    const Instance& instance_;
    /// Adding this to a vector sets the top bit of each count that exceeds its copies.
    unsigned slack_ = 0;
    std::map<Length, Vectors> memo_;
};

Instance small_limited_instance(SeededRandom& random) {
    Instance instance{.plate = {random.between(2, 9), random.between(2, 7)},
                      .rotation = random.one_in(2),
                      .guillotine = true,
                      .unlimited_copies = false};
    const auto max_value =
        random.one_of<Value>({0, 9, 1000, std::numeric_limits<Value>::max() - 1});
    // Huge values that differ only in their last digits are equal on the ValueScale.
    const Value min_value = max_value > 1000 && random.one_in(2) ? max_value - 9 : 0;
    for (Count types = random.between(1, 5); types > 0 && instance.items.size() < 4; --types) {
        const Size size{random.between(1, 5), random.between(1, 4)};
        instance.items.push_back(
            {size.length, size.width,
             max_value == 0 ? size.area() : random.between(min_value, max_value),
             random.one_of<Count>({0, 1, 1, 2, 2, 3, 3})});
    }
    for (Count defects = random.between(0, 4); defects > 0; --defects) {
        const Size size{random.one_in(12) ? instance.plate.length : random.between(1, 2),
                        random.between(1, 2)};
        instance.defects.push_back({random.between(0, instance.plate.length - size.length),
                                    random.between(0, instance.plate.width - size.width),
                                    size.length, size.width});
    }
    return instance;
}

Instance enlarged_by(Instance instance, Length factor) {
    instance.plate = {instance.plate.length * factor, instance.plate.width * factor};
    for (ItemType& item : instance.items) {
        item = {item.length * factor, item.width * factor, item.value, item.copies};
    }
    for (auto& [x, y, length, width] : instance.defects) {
        for (Length* const number : {&x, &y, &length, &width}) {
            *number *= factor;
        }
    }
    return instance;
}

/// The prices of the LP after a few restarts.
std::optional<RectanglePrices> early_prices(FreshProblem& lone, SeededRandom& random) {
    const std::optional<Grid> grid = make_grid(lone.problem, 1'000'000, lone.budget);
    if (!grid) {
        return std::nullopt;
    }
    PositionLp lp(lone.problem, *grid, lone.budget);
    for (Count restarts = random.between(0, 4); restarts > 0; --restarts) {
        lp.next_prices();
    }
    return RectanglePrices(lone.problem, *grid, lp.next_prices(), lone.budget);
}

/// Runs the search with random multipliers and early prices, and checks its bound at each of many
/// pauses.
void expect_pareto_proof(const Instance& instance, const WideValue& optimum, SeededRandom& random) {
    FreshProblem lone(instance);
    if (random.one_in(3)) {
        lone.best.offer(greedy_pattern(lone.problem));
    }
    Multipliers multipliers;
    const auto max_percent = random.one_of<Count>({0, 30, 100, 200});
    while (multipliers.size() < lone.problem.instance.items.size()) {
        multipliers.push_back(
            std::min(1.0, static_cast<double>(random.between(0, max_percent)) / 100));
    }
    const std::optional<RectanglePrices> prices =
        random.one_in(2) ? early_prices(lone, random) : std::nullopt;
    if (prices && !random.one_in(3)) {
        multipliers = prices->multipliers();
    }
    ParetoSearch search(lone.problem, multipliers, lone.best, lone.budget,
                        prices ? &*prices : nullptr);
    if (random.one_in(4)) {
        search.skip_to_last_pass();
    }
    while (lone.best.bound() >= optimum && !lone.best.is_optimal()) {
        search.run_until(lone.budget.steps() + 300);
    }
    REQUIRE(lone.best.bound() == optimum);
    REQUIRE(lone.best.value() == optimum);
    REQUIRE(check(lone.problem.instance, lone.best.pattern()).is_valid());
}

Instance limited_instance(std::string_view block) {
    Instance instance = instances_of(block, "instances: 1\nrng: philox").at(0);
    instance.guillotine = true;
    return instance;
}

constexpr std::string_view twenty_pieces =
    "shape: 60x60, item_types: 20, item_sides: 8%..40% x 8%..40%, copies: 1..3, values: 0.5..1.5, "
    "defects: 7x8+9x6+5x5";

}  // namespace

TEST_CASE("the Pareto search proves the optimum that trying every cut gives") {
    SeededRandom random(21);
    for (int round = 0; round < 2000; ++round) {
        CAPTURE(round);
        const Instance instance = small_limited_instance(random);
        const WideValue optimum = EveryCountVector(instance).optimum();
        expect_pareto_proof(instance, optimum, random);
        const Length factor = round % 40 == 0 ? random.between(1000, 1'000'000) : 3;
        expect_pareto_proof(enlarged_by(instance, factor), optimum, random);
    }
}

TEST_CASE("prices let the Pareto search reach a lower bound with the same work") {
    const Instance instance = limited_instance(twenty_pieces);
    FreshProblem priced(instance);
    const WideValue dantzig = priced.best.bound();
    const RectanglePrices prices =
        price_rectangles(priced.problem, priced.best, priced.budget).value();
    const WideValue lp_bound = priced.best.bound();
    CHECK(lp_bound < dantzig);

    const auto bound_with = [&](const RectanglePrices* used) {
        FreshProblem lone(instance);
        lone.best.bound_all_patterns(lp_bound);
        ParetoSearch(lone.problem, prices.multipliers(), lone.best, lone.budget, used)
            .run_until(10'000'000);
        return lone.best.bound();
    };
    CHECK(bound_with(&prices) < bound_with(nullptr));
}

TEST_CASE("labels add and compare as vectors of counts do, across the words of their sets") {
    SeededRandom random(22);
    Instance instance{.plate = {100, 100}, .rotation = false, .unlimited_copies = false};
    for (const Count copies : {3, 59, 5, 70, 2}) {
        instance.items.push_back({1, 1, 1, copies});
    }
    FreshProblem lone(instance);
    const std::vector<Value> profits{1, 2, 3, 5, 7};
    LabelPool pool(lone.problem, profits, lone.budget);
    std::vector<std::pair<ParetoLabel, std::vector<Count>>> labels;
    for (std::size_t type = 0; type < profits.size(); ++type) {
        labels.emplace_back(pool.draft_piece(type, {}), std::vector<Count>(profits.size()));
        labels.back().second[type] = 1;
        pool.keep();
    }
    const auto any = [&] {
        return labels[static_cast<std::size_t>(random.between(0, std::ssize(labels) - 1))];
    };
    while (labels.size() < 1000) {
        auto [first, counts] = any();
        const auto [second, other_counts] = any();
        REQUIRE(pool.dominates(first, second) ==
                std::ranges::equal(counts, other_counts, std::greater_equal{}));
        Value profit = 0;
        for (std::size_t type = 0; type < counts.size(); ++type) {
            counts[type] = std::min(counts[type] + other_counts[type], instance.items[type].copies);
            profit += counts[type] * profits[type];
        }
        const ParetoLabel sum = pool.draft_join(first, second, {}, 0);
        REQUIRE(sum.profit == profit);
        REQUIRE(pool.sum_over_copies(sum, profits) == profit);
        pool.keep();
        labels.emplace_back(sum, counts);
    }
}

TEST_CASE("the Pareto search and the best-first search prove the same optima without defects") {
    for (Instance instance :
         instances_of("shape: 40x30, item_types: 40, item_sides: 22%..70% x 22%..70%, "
                      "copies: 1..4, values: 0.5..1.5",
                      "instances: 6\nrng: philox")) {
        instance.guillotine = true;
        const Solution solution = solve(instance, {.seconds = 1e6});
        REQUIRE(solution.status == Solution::Status::optimal);
        FreshProblem lone(instance);
        ParetoSearch(lone.problem, dantzig_multipliers(lone.problem), lone.best, lone.budget)
            .run_until(no_step_limit);
        CHECK(to_total(lone.best.value()) == solution.value);
    }
}

TEST_CASE("a subtree's window has only its own pieces, and the pushed pattern stays feasible") {
    FreshProblem lone(limited_instance(twenty_pieces));
    const Instance& instance = lone.problem.instance;
    Pattern pattern = greedy_pattern(lone.problem);
    const std::size_t pieces = pattern.size();
    SplitMix random;
    for (std::size_t round = 0; round < 500; ++round) {
        const Area max_area = static_cast<Area>(round % 10) * 200;
        const SubtreeWindow window = random_subtree_window(
            instance, pattern, piece_box(pattern[round % pieces]), max_area, random, lone.budget);
        REQUIRE((window.inside.size() == 1 || window.rectangle.size().area() <= max_area));
        REQUIRE(std::ranges::all_of(window.inside, [&](const Piece& piece) {
            return window.rectangle.contains(piece_box(piece));
        }));
        REQUIRE(std::ranges::all_of(window.outside, [&](const Piece& piece) {
            return intersection(window.rectangle, piece_box(piece)).is_empty();
        }));
        pattern = window.outside;
        pattern.insert(pattern.end(), window.inside.begin(), window.inside.end());
        REQUIRE(pattern.size() == pieces);
        REQUIRE(check(instance, pattern).is_valid());
    }
}

TEST_CASE("the subtree search improves the greedy pattern") {
    FreshProblem lone(limited_instance(twenty_pieces));
    lone.best.offer(greedy_pattern(lone.problem));
    const WideValue greedy = lone.best.value();
    SubtreeSearch(lone.problem, lone.best, lone.budget).run_until(10'000'000);
    CHECK(lone.best.value() * 100 > greedy * 105);
    CHECK(check(lone.problem.instance, lone.best.pattern()).is_valid());
}

TEST_CASE("the subtree search keeps its patterns feasible on small instances") {
    SeededRandom random(23);
    for (int round = 0; round < 200; ++round) {
        CAPTURE(round);
        const Instance instance = small_limited_instance(random);
        FreshProblem lone(instance);
        lone.best.offer(greedy_pattern(lone.problem));
        SubtreeSearch(lone.problem, lone.best, lone.budget).run_until(100'000);
        REQUIRE(check(lone.problem.instance, lone.best.pattern()).is_valid());
        REQUIRE(lone.best.bound() >= EveryCountVector(instance).optimum());
    }
}

}  // namespace cutbed::test
