#include "cutbed/compare/profile.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "cutbed/support/ranges.hpp"

namespace cutbed {
namespace {

constexpr double failed = std::numeric_limits<double>::infinity();

/// `ratios_at(place, ratios)` sets the ratio of each solver that did not fail.
template <class RatiosAt>
Profile make_profile(const Scores& scores, RatiosAt ratios_at) {
    Profile profile{scores.instances(), std::vector<std::vector<double>>(scores.solvers())};
    std::vector<double> ratios;
    for (std::size_t place = 0; place < scores.instances(); ++place) {
        ratios.assign(scores.solvers(), failed);
        if (scores.known(place).value) {
            ratios_at(place, ratios);
        }
        for (std::size_t solver = 0; solver < ratios.size(); ++solver) {
            if (std::isfinite(ratios[solver])) {
                profile.ratios[solver].push_back(ratios[solver]);
            }
        }
    }
    for (std::vector<double>& each : profile.ratios) {
        std::ranges::sort(each);
    }
    return profile;
}

}  // namespace

Profile value_profile(const Scores& scores) {
    return make_profile(scores, [&](std::size_t place, std::vector<double>& ratios) {
        const TotalValue& reference = *scores.known(place).value;
        for (std::size_t solver = 0; solver < ratios.size(); ++solver) {
            const Score& score = scores.at(place, solver);
            const double gap = gap_of(score.mean_shortfall_with_missing(reference), reference);
            if (!score.is_missing() && gap < 100) {
                ratios[solver] = 100 / (100 - gap);
            }
        }
    });
}

Profile time_profile(const Scores& scores) {
    return make_profile(scores, [&](std::size_t place, std::vector<double>& ratios) {
        for (std::size_t solver = 0; solver < ratios.size(); ++solver) {
            const Score& score = scores.at(place, solver);
            if (score.timed > 0 && score.valued == score.runs &&
                score.worst == scores.known(place).value) {
                ratios[solver] = std::max(score.seconds / static_cast<double>(score.timed), 1e-3);
            }
        }
        const double least = std::ranges::min(ratios);
        for (double& ratio : ratios) {
            ratio = std::isfinite(ratio) ? ratio / least : ratio;
        }
    });
}

std::vector<std::size_t> most_disputed(const Scores& scores, std::size_t most) {
    // Negated, so that the widest comes first and equal ones keep their order.
    std::vector<std::pair<double, std::size_t>> spreads;
    for (std::size_t place = 0; place < scores.instances(); ++place) {
        double least = 100;
        double largest = 0;
        for (std::size_t solver = 0; solver < scores.solvers(); ++solver) {
            if (const Score& score = scores.at(place, solver); !score.is_missing()) {
                const double gap = gap_of(score.mean_shortfall(), *scores.known(place).value);
                least = std::min(least, gap);
                largest = std::max(largest, gap);
            }
        }
        if (least < largest) {
            spreads.emplace_back(least - largest, place);
        }
    }
    std::ranges::sort(spreads);
    spreads.resize(std::min(most, spreads.size()));
    return transformed(spreads, [](const auto& each) { return each.second; });
}

}  // namespace cutbed
