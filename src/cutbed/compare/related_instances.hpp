#pragma once

#include <cstddef>
#include <vector>

#include "cutbed/source/instance_source.hpp"

namespace cutbed {

/// A partition of the instances into groups that can be treated as independent observations.
struct InstanceGroups {
    /// For each instance, the index of its group.
    std::vector<std::size_t> of_instance;
    std::size_t count = 0;
};

/// Groups the instances that are statistically dependent. Generated instances are related if they
/// have the same class seed and the same number within their classes. Instances read from files
/// are related if all their item types, or the first five, have the same dimensions in any order.
InstanceGroups group_related_instances(const InstanceSource& source);

}  // namespace cutbed
