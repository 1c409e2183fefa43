#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <type_traits>
#include <vector>

// Steps on a whole list. `of` is a function of an element, or a pointer to its member.
namespace cutbed {

template <class Elements, class Of>
auto transformed(const Elements& elements, Of of) {
    std::vector<std::remove_cvref_t<decltype(std::invoke(of, *std::begin(elements)))>> results;
    results.reserve(std::size(elements));
    for (const auto& element : elements) {
        results.push_back(std::invoke(of, element));
    }
    return results;
}

/// Adds from the first to the last, in the type that `of` gives.
template <class Elements, class Of = std::identity>
auto sum_of(const Elements& elements, Of of = {}) {
    std::remove_cvref_t<decltype(std::invoke(of, *std::begin(elements)))> sum = 0;
    for (const auto& element : elements) {
        sum += std::invoke(of, element);
    }
    return sum;
}

/// The number of elements if none matches.
template <class Elements, class Wanted, class Of = std::identity>
std::size_t index_of(const Elements& elements, const Wanted& wanted, Of of = {}) {
    return static_cast<std::size_t>(std::ranges::find(elements, wanted, of) - std::begin(elements));
}

template <class Elements, class Wanted, class Of = std::identity>
bool contains(const Elements& elements, const Wanted& wanted, Of of = {}) {
    return std::ranges::find(elements, wanted, of) != std::end(elements);
}

/// Null if none matches.
template <class Elements, class Wanted, class Of>
const auto* find_in(const Elements& elements, const Wanted& wanted, Of of) {
    const auto found = std::ranges::find(elements, wanted, of);
    return found == std::end(elements) ? nullptr : &*found;
}

}  // namespace cutbed
