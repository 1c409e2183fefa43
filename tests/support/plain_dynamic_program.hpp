// This is a naive dynamic program for the unconstrained guillotine problem, which tries every cut
// of every sub-rectangle. It shares no code with the solver, so the tests and the benchmark use it
// as a reference.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "cutbed/model/instance.hpp"

namespace cutbed::test {

/// Returns the highest value of an item type with exactly this size, or 0 if there is none.
inline Value best_item_of_size(const Instance& instance, Length l, Length w) {
    Value best = 0;
    for (const ItemType& item : instance.items) {
        if ((item.length == l && item.width == w) ||
            (instance.rotation && item.length == w && item.width == l)) {
            best = std::max(best, item.value);
        }
    }
    return best;
}

inline bool overlaps_any_defect(const Instance& instance, Length x, Length y, Length l, Length w) {
    return std::any_of(instance.defects.begin(), instance.defects.end(), [&](const Defect& d) {
        return d.x < x + l && x < d.x + d.length && d.y < y + w && y < d.y + d.width;
    });
}

/// Multiplies every length and coordinate, which keeps the optimum.
inline Instance scaled_by(Instance instance, Length factor) {
    instance.plate = {instance.plate.length * factor, instance.plate.width * factor};
    for (ItemType& item : instance.items) {
        item = {item.length * factor, item.width * factor, item.value, item.copies};
    }
    for (Defect& d : instance.defects) {
        d = {d.x * factor, d.y * factor, d.length * factor, d.width * factor};
    }
    return instance;
}

/// Returns the optimal value in O((LW)^2 (L + W)) time and O((LW)^2) memory. The type `Sum` must be
/// wide enough for that value.
template <class Sum = Value>
Sum plain_optimum(const Instance& instance) {
    const Length length = instance.plate.length;
    const Length width = instance.plate.width;
    // There is one grid for each rectangle size, with an entry for each lower left corner.
    std::vector<std::vector<Sum>> grids(static_cast<std::size_t>(length * width));
    const auto grid = [&](Length l, Length w) -> std::vector<Sum>& {
        return grids[static_cast<std::size_t>((l - 1) * width + w - 1)];
    };
    const auto best = [&](Length x, Length y, Length l, Length w) -> Sum& {
        return grid(l, w)[static_cast<std::size_t>(x * (width - w + 1) + y)];
    };
    const auto solve = [&](Length x, Length y, Length l, Length w, Value item) {
        Sum value =
            static_cast<Sum>(item > 0 && !overlaps_any_defect(instance, x, y, l, w) ? item : 0);
        for (Length cut = 1; cut < l; ++cut) {
            value = std::max<Sum>(value, best(x, y, cut, w) + best(x + cut, y, l - cut, w));
        }
        for (Length cut = 1; cut < w; ++cut) {
            value = std::max<Sum>(value, best(x, y, l, cut) + best(x, y + cut, l, w - cut));
        }
        return value;
    };
    for (Length l = 1; l <= length; ++l) {
        for (Length w = 1; w <= width; ++w) {
            grid(l, w).resize(static_cast<std::size_t>((length - l + 1) * (width - w + 1)));
            const Value item = best_item_of_size(instance, l, w);
            for (Length x = 0; x + l <= length; ++x) {
                for (Length y = 0; y + w <= width; ++y) {
                    best(x, y, l, w) = solve(x, y, l, w, item);
                }
            }
        }
    }
    return best(0, 0, length, width);
}

// This is compiled with optimisation (see tests/CMakeLists.txt).
extern template Value plain_optimum(const Instance& instance);

}  // namespace cutbed::test
