// A naive recursion over every cut, which follows the definitions of the rules on cuts word for
// word. It shares no code with the solver or the checker.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "cutbed/model/wide_value.hpp"
#include "support/plain_dynamic_program.hpp"

namespace cutbed::test {

/// What a rectangle can yield with unlimited copies: the best value.
template <class Sum>
struct BestValue {
    Sum value = 0;

    static BestValue piece(const Instance& instance, std::size_t type) {
        return {instance.items[type].value};
    }
    void allow(const BestValue& other) { value = std::max(value, other.value); }
    BestValue beside(const BestValue& other) const { return {value + other.value}; }
    WideValue optimum(const Instance& /*instance*/) const { return value; }
};

/// What a rectangle can yield with up to three copies of up to three types: a set of vectors of
/// counts. The vector (a, b, c) is the bit a + 4 b + 16 c.
struct CountVectors {
    std::uint64_t bits = 1;

    static CountVectors piece(const Instance& /*instance*/, std::size_t type) {
        return {1U | std::uint64_t{1} << (1U << (2 * type))};
    }
    void allow(const CountVectors& other) { bits |= other.bits; }

    CountVectors beside(const CountVectors& other) const {
        CountVectors sums;
        for (std::uint64_t rest = bits; rest != 0; rest &= rest - 1) {
            const auto counts = static_cast<unsigned>(std::countr_zero(rest));
            // The mask has the vectors to which `counts` can be added without exceeding three.
            std::uint64_t mask = 0xFU >> (counts & 3U);
            mask *= 0x1111U >> (4 * (counts >> 2U & 3U));
            mask *= std::uint64_t{0x0001'0001'0001'0001} >> (16 * (counts >> 4U));
            sums.bits |= (other.bits & mask) << counts;
        }
        return sums;
    }

    WideValue optimum(const Instance& instance) const {
        WideValue best = 0;
        for (unsigned counts = 0; counts < 64; ++counts) {
            bool is_allowed = (bits >> counts & 1U) != 0;
            WideValue value = 0;
            for (std::size_t type = 0; type < instance.items.size(); ++type) {
                const Count count = counts >> (2 * type) & 3U;
                is_allowed = is_allowed && count <= instance.items[type].copies;
                value += WideValue(instance.items[type].value) * count;
            }
            best = is_allowed ? std::max(best, value) : best;
        }
        return best;
    }
};

template <class Yield>
class PlainStagedRecursion {
public:
    explicit PlainStagedRecursion(const Instance& instance)
        : instance_(instance),
          known_(static_cast<std::size_t>(instance.plate.area() * instance.plate.area() * 2 *
                                          (instance.stages + 1))) {}

    WideValue optimum() {
        const Defect plate{0, 0, instance_.plate.length, instance_.plate.width};
        Yield yield;
        if (instance_.first_cut != FirstCut::horizontal) {
            yield.allow(of(plate, instance_.stages, true));
        }
        if (instance_.first_cut != FirstCut::vertical && instance_.stages > 0) {
            yield.allow(of(plate, instance_.stages, false));
        }
        return yield.optimum(instance_);
    }

private:
    /// The part of the rectangle between two parallel cuts, which are measured from its corner.
    static Defect part(const Defect& r, bool is_vertical, Length from, Length to) {
        return is_vertical ? Defect{r.x + from, r.y, to - from, r.width}
                           : Defect{r.x, r.y + from, r.length, to - from};
    }

    bool may_cut(const Defect& r, bool is_vertical, Length at) const {
        const Defect cut = part(r, is_vertical, at, at);
        return instance_.cut_through_defects ||
               !overlaps_any_defect(instance_, cut.x, cut.y, cut.length, cut.width);
    }

    Yield as_one_piece(const Defect& r) const {
        Yield yield;
        for (std::size_t type = 0; type < instance_.items.size(); ++type) {
            const Size size{instance_.items[type].length, instance_.items[type].width};
            if ((size == Size{r.length, r.width} ||
                 (instance_.rotation && size == Size{r.width, r.length})) &&
                !overlaps_any_defect(instance_, r.x, r.y, r.length, r.width)) {
                yield.allow(Yield::piece(instance_, type));
            }
        }
        return yield;
    }

    Yield after_last_stage(const Defect& r, bool is_vertical) const {
        Yield yield = as_one_piece(r);
        const Length side = instance_.trimming ? (is_vertical ? r.length : r.width) : 0;
        for (Length from = 0; from < side; ++from) {
            for (Length to = from + 1; to <= side; ++to) {
                if (may_cut(r, is_vertical, from) && may_cut(r, is_vertical, to)) {
                    yield.allow(as_one_piece(part(r, is_vertical, from, to)));
                }
            }
        }
        return yield;
    }

    Yield with_any_cuts(const Defect& r) {
        Yield yield = as_one_piece(r);
        for (const bool is_vertical : {false, true}) {
            const Length side = is_vertical ? r.length : r.width;
            for (Length at = 1; at < side; ++at) {
                if (may_cut(r, is_vertical, at)) {
                    yield.allow(of(part(r, is_vertical, 0, at), 0, true)
                                    .beside(of(part(r, is_vertical, at, side), 0, true)));
                }
            }
        }
        return yield;
    }

    Yield with_stages(const Defect& r, int stages, bool is_vertical) {
        Yield yield = of(r, stages - 1, !is_vertical);
        const Length side = is_vertical ? r.length : r.width;
        for (Length at = 1; at < side; ++at) {
            if (may_cut(r, is_vertical, at)) {
                yield.allow(of(part(r, is_vertical, 0, at), stages - 1, !is_vertical)
                                .beside(of(part(r, is_vertical, at, side), stages, is_vertical)));
            }
        }
        return yield;
    }

    Yield of(const Defect& r, int stages, bool is_vertical) {
        const auto [length, width] = instance_.plate;
        const Length rectangle =
            ((r.x * width + r.y) * length + r.length - 1) * width + r.width - 1;
        std::optional<Yield>& known = known_[static_cast<std::size_t>(
            (rectangle * (instance_.stages + 1) + stages) * 2 + (is_vertical ? 1 : 0))];
        if (!known) {
            if (instance_.stages == 0) {
                known = with_any_cuts(r);
            } else {
                known = stages == 0 ? after_last_stage(r, is_vertical)
                                    : with_stages(r, stages, is_vertical);
            }
        }
        return *known;
    }

    const Instance& instance_;
    std::vector<std::optional<Yield>> known_;
};

// These are compiled with optimisation (see tests/CMakeLists.txt).
extern template class PlainStagedRecursion<BestValue<Value>>;
extern template class PlainStagedRecursion<CountVectors>;

}  // namespace cutbed::test
