#include "cutbed/model/geometry.hpp"

#include <algorithm>
#include <vector>

#include "cutbed/support/ranges.hpp"

namespace cutbed {
namespace {

Length covered_width(std::span<const Defect> by_y) {
    Length covered = 0;
    Length top = 0;
    for (const Defect& defect : by_y) {
        const Length new_top = std::max(top, defect.y + defect.width);
        covered += new_top - std::max(top, defect.y);
        top = new_top;
    }
    return covered;
}

/// Whether the item fits at this x, at some y: it climbs over each defect that is in its way.
bool fits_at(Length x, Size item, Size plate, std::span<const Defect> defects) {
    Defect place{x, 0, item.length, item.width};
    while (place.x + place.length <= plate.length && place.y + place.width <= plate.width) {
        const auto obstacle = std::ranges::find_if(
            defects, [&](const Defect& defect) { return overlap(place, defect); });
        if (obstacle == defects.end()) {
            return true;
        }
        place.y = obstacle->y + obstacle->width;
    }
    return false;
}

}  // namespace

Area covered_area(std::span<const Defect> defects) {
    // A build calls this for each instance, so the lists keep their memory.
    thread_local std::vector<Defect> by_x;
    thread_local std::vector<Defect> crossing;  // The defects under the sweep line, by y.
    by_x.assign(defects.begin(), defects.end());
    std::ranges::sort(by_x, {}, &Defect::x);
    crossing.clear();

    Area covered = 0;
    auto next = by_x.begin();
    for (Length x = 0; next != by_x.end() || !crossing.empty();) {
        for (; next != by_x.end() && next->x == x; ++next) {
            crossing.insert(std::ranges::upper_bound(crossing, next->y, {}, &Defect::y), *next);
        }
        Length stop = next != by_x.end() ? next->x : crossing[0].x + crossing[0].length;
        for (const Defect& defect : crossing) {
            stop = std::min(stop, defect.x + defect.length);
        }
        covered += (stop - x) * covered_width(crossing);
        x = stop;
        std::erase_if(crossing, [x](const Defect& d) { return d.x + d.length <= x; });
    }
    return covered;
}

double mean_item_share(const Instance& instance) {
    // A million large items overflow 64 bits.
    const double total =
        sum_of(instance.items, [](const ItemType& i) { return static_cast<double>(i.area()); });
    return total / static_cast<double>(instance.items.size()) /
           static_cast<double>(instance.plate.area());
}

double defective_share(const Instance& instance) {
    return static_cast<double>(covered_area(instance.defects)) /
           static_cast<double>(instance.plate.area());
}

bool fits_somewhere(Size item, Size plate, std::span<const Defect> defects) {
    // An item that fits can slide left until it meets the plate's edge or a defect.
    return fits_at(0, item, plate, defects) ||
           std::ranges::any_of(defects, [&](const Defect& defect) {
               return fits_at(defect.x + defect.length, item, plate, defects);
           });
}

}  // namespace cutbed
