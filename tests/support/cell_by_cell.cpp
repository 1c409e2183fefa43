#include "support/cell_by_cell.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <map>
#include <utility>

namespace cutbed::test {
namespace {

class CellByCell {
public:
    explicit CellByCell(const Instance& instance) : instance_(instance) {
        std::uint64_t decided = ~cells_of({0, 0, instance.plate.length, instance.plate.width});
        for (const Defect& defect : instance.defects) {
            decided |= cells_of(defect);
        }
        optimum_ = best_value(decided, 0);
    }

    Value optimum() const { return optimum_; }

private:
    static std::uint64_t cells_of(const Defect& rect) {
        std::uint64_t cells = 0;
        for (Length y = rect.y; y < rect.y + rect.width; ++y) {
            cells |= ((std::uint64_t{1} << rect.length) - 1) << (8 * y + rect.x);
        }
        return cells;
    }

    /// Each byte of `used` counts the pieces of one type.
    Value best_value(std::uint64_t decided, std::uint64_t used) {
        if (decided == UINT64_MAX) {
            return 0;
        }
        if (const auto known = memo_.find({decided, used}); known != memo_.end()) {
            return known->second;
        }
        const int cell = std::countr_one(decided);
        Value best = best_value(decided | std::uint64_t{1} << cell, used);
        for (std::size_t type = 0; type < instance_.items.size(); ++type) {
            const ItemType& item = instance_.items[type];
            const std::uint64_t one = instance_.unlimited_copies ? 0 : std::uint64_t{1} << 8 * type;
            const auto place = [&](Length length, Length width) {
                const Defect piece{cell % 8, cell / 8, length, width};
                if (piece.x + length <= 8 && piece.y + width <= 8 &&
                    (cells_of(piece) & decided) == 0) {
                    best = std::max(best,
                                    item.value + best_value(decided | cells_of(piece), used + one));
                }
            };
            if (one == 0 || static_cast<Count>(used >> 8 * type & 255U) < item.copies) {
                place(item.length, item.width);
                if (instance_.rotation) {
                    place(item.width, item.length);
                }
            }
        }
        return memo_[{decided, used}] = best;
    }

    const Instance& instance_;
    std::map<std::pair<std::uint64_t, std::uint64_t>, Value> memo_;
    Value optimum_;
};

}  // namespace

Value cell_by_cell_optimum(const Instance& instance) {
    return CellByCell(instance).optimum();
}

}  // namespace cutbed::test
