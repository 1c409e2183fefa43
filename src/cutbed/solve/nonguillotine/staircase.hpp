#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "cutbed/solve/nonguillotine/grid.hpp"

namespace cutbed {

/// A grid point in one word, so that a staircase can be hashed and compared as a list of words.
using Corner = std::uint32_t;

constexpr Corner corner_at(std::size_t x, std::size_t y) {
    return static_cast<Corner>(x << 16U | y);
}
constexpr LineIndex x_of(Corner corner) {
    return static_cast<LineIndex>(corner >> 16U);
}
constexpr LineIndex y_of(Corner corner) {
    return static_cast<LineIndex>(corner);
}

/// A staircase is a list of corners by increasing x and decreasing y. Its region, in which the
/// remaining pieces lie, is the union of the corners' quadrants.
using Staircase = std::span<const Corner>;

template <class Number>
Number sum_in_region(const CellSums<Number>& sums, Staircase staircase) {
    Number sum = 0;
    std::size_t top = sums.top_line();
    for (const Corner corner : staircase) {
        sum += sums.beyond(x_of(corner), y_of(corner)) - sums.beyond(x_of(corner), top);
        top = y_of(corner);
    }
    return sum;
}

}  // namespace cutbed
