#include "cutbed/compare/solver_pairs.hpp"

#include <cmath>

#include "cutbed/support/ranges.hpp"

namespace cutbed {
namespace {

/// How much more value the first has.
double lead_of(const Score& first, const Score& second, const TotalValue& reference) {
    // The best of no run is 0, and this way is exact for values of any size.
    if (first.runs <= 1 && second.runs <= 1) {
        return difference_of(first.best, second.best);
    }
    return second.mean_shortfall_with_missing(reference) -
           first.mean_shortfall_with_missing(reference);
}

struct GroupLead {
    Count instances = 0;
    double sum = 0;
    double sum_of_sizes = 0;

    /// Leads that cancel give 0, and not what rounding leaves of them.
    double mean() const {
        return std::abs(sum) <= 1e-12 * sum_of_sizes ? 0 : sum / static_cast<double>(instances);
    }
};

SolverPair compare_pair(const Scores& scores, const InstanceGroups& groups, SolverPair pair) {
    std::vector<GroupLead> leads(groups.count);
    for (std::size_t place = 0; place < scores.instances(); ++place) {
        const Score& first = scores.at(place, pair.first);
        const Score& second = scores.at(place, pair.second);
        if (first.is_missing() && second.is_missing()) {
            continue;
        }
        const TotalValue& reference = *scores.known(place).value;
        const double lead = gap_of(lead_of(first, second, reference), reference);
        pair.wins += lead > 0 ? 1 : 0;
        pair.ties += lead == 0 ? 1 : 0;
        pair.losses += lead < 0 ? 1 : 0;
        GroupLead& group = leads[groups.of_instance[place]];
        ++group.instances;
        group.sum += lead;
        group.sum_of_sizes += std::abs(lead);
    }
    pair.test = signed_rank_test(transformed(leads, &GroupLead::mean));
    return pair;
}

}  // namespace

std::vector<SolverPair> compare_pairs(const Scores& scores, const InstanceGroups& groups) {
    std::vector<SolverPair> pairs;
    std::vector<double> p_values;
    for (std::size_t first = 0; first < scores.solvers(); ++first) {
        for (std::size_t second = first + 1; second < scores.solvers(); ++second) {
            pairs.push_back(compare_pair(scores, groups, {first, second}));
            p_values.push_back(pairs.back().test.p);
        }
    }
    p_values = holm_adjusted(p_values);
    for (std::size_t index = 0; index < pairs.size(); ++index) {
        pairs[index].holm_p = p_values[index];
    }
    return pairs;
}

}  // namespace cutbed
