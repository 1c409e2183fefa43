#include "cutbed/model/instance_hash.hpp"

#include <array>
#include <charconv>

#include <fmt/compile.h>

#include "cutbed/support/text/text.hpp"

namespace cutbed {

std::string to_string(const InstanceHash& hash) {
    std::string text;
    for (const Rule& rule : all_rules()) {
        if (rule.is_written(hash.rules)) {
            text += rule.hash_letter;
            text += std::to_string(rule.get(hash.rules));
        }
    }
    // A build calls this for each instance, and fmt is faster with a pointer than with an inserter.
    std::array<char, 17> digits{};
    fmt::format_to(digits.data(), FMT_COMPILE("-{:016x}"), hash.text);
    return text.append(digits.data(), digits.size());
}

std::optional<InstanceHash> parse_instance_hash(std::string_view text) {
    const std::string lower = lower_case(text);
    const char* next = lower.data();
    const char* const end = next + lower.size();
    InstanceHash hash;
    for (const Rule& rule : all_rules()) {
        if (next != end && *next == rule.hash_letter) {
            RuleValue value = 0;
            next = std::from_chars(next + 1, end, value).ptr;
            if (rule.allows(value)) {
                rule.set(hash.rules, value);
            }
        }
    }
    if (next != end) {
        std::from_chars(next + 1, end, hash.text, 16);
    }
    // Formatting the hash again detects anything that the lenient parsing above skipped or misread.
    return to_string(hash) == lower ? std::optional(hash) : std::nullopt;
}

}  // namespace cutbed
