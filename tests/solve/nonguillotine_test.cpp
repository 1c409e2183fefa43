// The methods for non-guillotine patterns, each on its own, against a solver that decides one cell
// after the other.
#include <cmath>

#include "cutbed/check/check.hpp"
#include "cutbed/model/geometry.hpp"
#include "cutbed/solve/greedy_pattern.hpp"
#include "cutbed/solve/nonguillotine/rectangle_prices.hpp"
#include "cutbed/solve/nonguillotine/relaxations.hpp"
#include "cutbed/solve/nonguillotine/set_enumeration.hpp"
#include "cutbed/solve/nonguillotine/staircase_solver.hpp"
#include "cutbed/solve/nonguillotine/state_penalty.hpp"
#include "cutbed/solve/nonguillotine/windows.hpp"
#include "cutbed/solve/solver.hpp"
#include "cutbed/solve/value_scale.hpp"
#include "support/catch.hpp"
#include "support/cell_by_cell.hpp"
#include "support/fresh_problem.hpp"
#include "support/seeded_random.hpp"
#include "support/test_beds.hpp"

namespace cutbed::test {
namespace {

/// A fresh problem with its grid, if it has one.
struct UnsolvedProblem : FreshProblem {
    using FreshProblem::FreshProblem;

    std::optional<Grid> grid = make_grid(problem, 1'000'000, budget);
};

/// The defects may touch, overlap and run from edge to edge, and some items fit nowhere.
Instance plate_of_few_cells(SeededRandom& random) {
    Instance instance{.plate = {random.between(4, 8), random.between(4, 7)},
                      .rotation = random.one_in(3),
                      .unlimited_copies = random.one_in(2)};
    const auto max_value = random.one_of<Value>({0, 0, 9, 1000, 1'000'000'000'000});
    for (const Count types = random.between(2, 5); std::ssize(instance.items) < types;) {
        const Size size{random.between(1, 6), random.between(1, 5)};
        const Value value = max_value == 0 ? size.area() : random.between(0, max_value);
        if (size.area() * 10 > instance.plate.area()) {
            instance.items.push_back(
                {size.length, size.width, value, random.one_of<Count>({0, 1, 1, 2, 2, 3, 4})});
        }
    }
    for (auto count = random.one_of<Count>({0, 1, 1, 2, 3, 5}); count > 0; --count) {
        const Size size{random.one_in(15) ? instance.plate.length : random.between(1, 2),
                        random.one_in(15) ? instance.plate.width : random.between(1, 2)};
        instance.defects.push_back({random.between(0, instance.plate.length - size.length),
                                    random.between(0, instance.plate.width - size.width),
                                    size.length, size.width});
    }
    return instance;
}

/// Multiplies all lengths by the factor, and then loosens the instance by less than would let
/// anything else fit. So the optimum stays the same, but the coordinates have no common divisor.
Instance magnified(Instance instance, Length factor, SeededRandom& random) {
    const auto slack = [&] { return random.between(0, (factor - 1) / 12); };
    instance.plate = {instance.plate.length * factor + slack(),
                      instance.plate.width * factor + slack()};
    for (ItemType& item : instance.items) {
        item.length = item.length * factor - slack();
        item.width = item.width * factor - slack();
    }
    for (Defect& defect : instance.defects) {
        const Size margin{slack(), slack()};
        defect = {defect.x * factor + margin.length, defect.y * factor + margin.width,
                  defect.length * factor - margin.length - slack(),
                  defect.width * factor - margin.width - slack()};
    }
    return instance;
}

Instance first_instance_of(std::string_view block, bool rotation) {
    Instance instance = instances_of(block, "instances: 1\nrng: philox").at(0);
    instance.rotation = rotation;
    return instance;
}

/// The prices of the LP after a few restarts, or random ones, of which many are 0 or unusable.
Prices some_prices(UnsolvedProblem& unsolved, SeededRandom& random) {
    const Grid& grid = *unsolved.grid;
    PositionLp lp(unsolved.problem, grid, unsolved.budget);
    if (random.one_in(2)) {
        lp.tilt({random.one_in(2), random.one_in(2)});
    }
    for (Count restarts = random.between(0, 4); restarts > 0; --restarts) {
        lp.next_prices();
    }
    std::vector<float> estimates = lp.prices();
    if (random.one_in(4)) {
        for (float& price : estimates) {
            price *= random.one_of<float>({0, 0, 1, 1, 1, 2, 2, -1, INFINITY});
        }
    }
    return integer_prices(unsolved.problem, grid, estimates, unsolved.budget);
}

}  // namespace

TEST_CASE("every pass of the staircase search brackets the optimum, and a wide one finds it") {
    SeededRandom random(21);
    int searched = 0;
    for (int round = 0; round < 3000; ++round) {
        CAPTURE(round);
        const Instance small = plate_of_few_cells(random);
        const WideValue optimum = cell_by_cell_optimum(small);
        const Instance instance =
            magnified(small, random.one_of<Length>({1, 1, 30, 1'000'003}), random);
        const Solution solution = solve(instance, {.seconds = 1e6});
        REQUIRE(solution.status == Solution::Status::optimal);
        REQUIRE(solution.value == to_total(optimum));

        UnsolvedProblem unsolved(instance);
        if (!unsolved.grid) {
            REQUIRE(optimum == 0);
            continue;
        }
        const Prices prices = some_prices(unsolved, random);
        if (prices.bound == ValueScale::above_any_pattern) {
            continue;
        }
        REQUIRE(ValueScale(unsolved.problem).unscaled(prices.bound) >= optimum);
        for (const std::size_t width : {1U, 3U, 1'000'000U}) {
            const StaircasePass pass{{random.one_in(2), random.one_in(2)}, width, random.one_in(3)};
            const PassOutcome outcome =
                search_staircases(unsolved.problem, *unsolved.grid, prices, pass, unsolved.best,
                                  unsolved.budget.fork());
            REQUIRE(check(unsolved.problem.instance, unsolved.best.pattern()).is_valid());
            REQUIRE(unsolved.best.bound() >= optimum);
            REQUIRE((!outcome.is_exhaustive || unsolved.best.value() == optimum));
        }
        REQUIRE(unsolved.best.is_optimal());
        ++searched;
    }
    CHECK(searched > 2000);
}

TEST_CASE("the enumeration of sets finds the optimum, starting from no pattern") {
    SeededRandom random(23);
    int without_defects_and_rotation = 0;
    for (int round = 0; round < 2000; ++round) {
        CAPTURE(round);
        Instance small = plate_of_few_cells(random);
        small.unlimited_copies = false;
        if (random.one_in(2)) {
            small.defects.clear();
        }
        without_defects_and_rotation += small.defects.empty() && !small.rotation ? 1 : 0;
        FreshProblem fresh(magnified(small, random.one_of<Length>({1, 30, 1'000'003}), random));
        enumerate_sets(fresh.problem, fresh.best, fresh.budget);
        REQUIRE(check(fresh.problem.instance, fresh.best.pattern()).is_valid());
        REQUIRE(fresh.best.value() == cell_by_cell_optimum(small));
        REQUIRE(fresh.best.is_optimal());
    }
    CHECK(without_defects_and_rotation > 500);
}

TEST_CASE("a cell that no placement covers has no price") {
    // The defect leaves a strip of width 4, in which only one square fits.
    UnsolvedProblem unsolved({.plate = {5, 9}, .items = {{3, 3, 9, 3}}, .defects = {{2, 4, 1, 3}}});
    const Prices prices = area_prices(unsolved.problem, *unsolved.grid, unsolved.budget);
    CHECK(ValueScale(unsolved.problem).unscaled(prices.bound) == 9);
}

TEST_CASE("the prices converge to the optimum of the position model's LP") {
    // Every position of a 3 by 3 square covers the centre of a 5 by 5 plate, and so does every
    // position of the larger item. So the LP allows one piece, and Dantzig's bound two.
    UnsolvedProblem unsolved({.plate = {5, 5}, .items = {{3, 3, 900, 1}, {3, 4, 1001, 1}}});
    REQUIRE(unsolved.best.bound() > 1900);
    PositionLp lp(unsolved.problem, *unsolved.grid, unsolved.budget);
    for (int restart = 0; restart < 40; ++restart) {
        lp.next_prices();
    }
    const Prices prices =
        integer_prices(unsolved.problem, *unsolved.grid, lp.prices(), unsolved.budget);
    CHECK(ValueScale(unsolved.problem).unscaled(prices.bound) == 1001);
}

TEST_CASE("a proven non-guillotine pattern does not depend on the limits") {
    const Instance instance = first_instance_of(
        "shape: 150x150, item_types: 15, item_sides: 12%..75% x 12%..75%, defects: 17x21+24x16",
        false);
    const Solution full = solve(instance, {.seconds = 1e6});
    REQUIRE(full.status == Solution::Status::optimal);
    Solution last{.upper_bound = to_total(instance.plate.area())};
    for (std::uint64_t steps = 10'000; last.status != Solution::Status::optimal; steps *= 4) {
        const Solution next =
            solve_with(instance, {.limits = {1e6, 100'000'000}, .max_steps = steps});
        REQUIRE(next.value >= last.value);
        REQUIRE(next.upper_bound <= last.upper_bound);
        REQUIRE(next.upper_bound >= full.value);
        last = next;
    }
    CHECK(last.pattern == full.pattern);
    CHECK(solve(instance, {1e6, 50'000}).status == Solution::Status::memory_limit);
}

TEST_CASE("coarse units give feasible patterns and valid bounds") {
    SeededRandom random(22);
    int found = 0;
    int tight = 0;
    for (int round = 0; round < 150; ++round) {
        CAPTURE(round);
        const Instance small = plate_of_few_cells(random);
        const WideValue optimum = cell_by_cell_optimum(small);
        UnsolvedProblem unsolved(magnified(small, random.between(100, 1'000'000), random));
        if (optimum > 0) {
            search_in_coarse_units(unsolved.problem, unsolved.best, unsolved.budget);
            bound_in_coarse_units(unsolved.problem, unsolved.best, unsolved.budget);
            REQUIRE(check(unsolved.problem.instance, unsolved.best.pattern()).is_valid());
            REQUIRE(unsolved.best.bound() >= optimum);
        }
        found += unsolved.best.value() == optimum ? 1 : 0;
        tight += unsolved.best.bound() == optimum ? 1 : 0;
    }
    CHECK(found > 140);
    CHECK(tight > 140);
}

TEST_CASE("a piece covers prices worth its weight at any position, on the grid or not") {
    SeededRandom random(25);
    int positions = 0;
    for (int round = 0; round < 500; ++round) {
        CAPTURE(round);
        UnsolvedProblem unsolved(
            magnified(plate_of_few_cells(random), random.one_of<Length>({1, 30}), random));
        if (!unsolved.grid) {
            continue;
        }
        const Instance& instance = unsolved.problem.instance;
        const Prices prices = some_prices(unsolved, random);
        const RectanglePrices rectangles(unsolved.problem, *unsolved.grid, prices, unsolved.budget);
        REQUIRE(rectangles.of(box_at(0, 0, instance.plate)) == sum_of(prices.cells));
        for (const GridItem& entry : unsolved.grid->items) {
            const OrientedItem& item = entry.item;
            const Value weight = prices.types[static_cast<std::size_t>(item.type)].weight;
            for (int trial = 0; trial < 30; ++trial) {
                const Rect piece{random.between(0, instance.plate.length - item.length),
                                 random.between(0, instance.plate.width - item.width), item.length,
                                 item.width};
                const auto is_hit = [&](const Defect& defect) { return overlap(defect, piece); };
                if (std::ranges::none_of(instance.defects, is_hit)) {
                    REQUIRE(rectangles.of(box_at(piece.x, piece.y, item.size())) >= weight);
                    ++positions;
                }
            }
        }
    }
    CHECK(positions > 10'000);
}

TEST_CASE("a state is penalised for the defects that it has yet to pass, from any corner") {
    UnsolvedProblem unsolved(
        {.plate = {9, 9}, .items = {{1, 1, 1000, 81}}, .defects = {{1, 6, 1, 1}}});
    const Prices prices = area_prices(unsolved.problem, *unsolved.grid, unsolved.budget);
    const Reflection reflection{GENERATE(false, true), GENERATE(false, true)};
    const StatePenalty penalty(unsolved.problem.instance, reflected(*unsolved.grid, reflection),
                               reflection, prices, prices.bound, unsolved.budget);
    const auto of_quadrant = [&](std::size_t x, std::size_t y) {
        return penalty.of(std::array{corner_at(x, y)}, 0);
    };
    const std::size_t x = reflection.x ? 7 : 1;
    const std::size_t y = reflection.y ? 2 : 6;
    CHECK(of_quadrant(x, y) == of_quadrant(0, 0));
    CHECK(of_quadrant(x + 1, y) < of_quadrant(x, y));
    CHECK(of_quadrant(x, y + 1) < of_quadrant(x, y));
}

TEST_CASE("windows improve a greedy pattern, and keep to the defects and the copies") {
    const std::string_view copies = GENERATE("unlimited", "2..6");
    const Instance instance = first_instance_of(
        fmt::format("shape: 90x80, item_types: 12, item_sides: 9%..24% x 9%..24%, copies: {}, "
                    "defects: 7x5+3x9",
                    copies),
        false);
    UnsolvedProblem unsolved(instance);
    unsolved.best.offer(greedy_pattern(unsolved.problem, max_pieces));
    const WideValue greedy = unsolved.best.value();
    Budget few_windows = unsolved.budget.fork(25'000'000);
    CHECK_THROWS_AS(improve_windows(unsolved.problem, unsolved.best, few_windows), LimitReached);
    CHECK(check(unsolved.problem.instance, unsolved.best.pattern()).is_valid());
    CHECK(unsolved.best.value() * 100 > greedy * 103);
}

}  // namespace cutbed::test
