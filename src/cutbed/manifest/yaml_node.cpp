#include "cutbed/manifest/yaml_node.hpp"

#include "cutbed/support/ranges.hpp"

namespace cutbed {

const Entry* Node::find(std::string_view key) const {
    return find_in(entries, key, [](const Entry& e) -> std::string_view { return e.key->text; });
}

std::vector<const Node*> Node::as_list() const {
    return kind == Kind::list ? items : std::vector{this};
}

std::string_view Node::description() const {
    switch (kind) {
        case Kind::scalar:
            return "a single value";
        case Kind::list:
            return "a list";
        case Kind::mapping:
            return "a mapping";
        case Kind::empty:
            break;
    }
    return "empty";
}

}  // namespace cutbed
