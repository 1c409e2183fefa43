// Pohlig and Hellman's method: the cycle's length has only small factors, so the logarithm is
// looked up modulo each of them, and the remainders are put together.
#include "cutbed/schedule/cycle.hpp"

#include <array>
#include <vector>

#include "cutbed/support/ranges.hpp"

namespace cutbed {
namespace {

using State = LehmerStream::State;
constexpr Count cycle = LehmerStream::cycle;

constexpr std::array<State, 7> orders{2, 9, 7, 11, 31, 151, 331};
static_assert(Count{2} * 9 * 7 * 11 * 31 * 151 * 331 == cycle);

struct Subgroup {
    explicit Subgroup(State order) : cofactor(LehmerStream::cycle / order), weight(cofactor) {
        for (std::uint64_t exponent = 0; exponent < order; ++exponent) {
            elements.push_back(LehmerStream::power(LehmerStream::multiplier, exponent * cofactor));
        }
        while (weight % order != 1) {
            weight += cofactor;
        }
    }

    State cofactor;
    /// 1 modulo this order and 0 modulo the others, as the Chinese remainder theorem needs.
    Count weight;
    std::vector<State> elements;
};

}  // namespace

Count place_on_cycle(State state) {
    static const std::vector<Subgroup> subgroups(orders.begin(), orders.end());
    Count place = 0;
    for (const Subgroup& group : subgroups) {
        const auto remainder = index_of(group.elements, LehmerStream::power(state, group.cofactor));
        place = (place + static_cast<Count>(remainder) * group.weight) % cycle;
    }
    return place;
}

}  // namespace cutbed
